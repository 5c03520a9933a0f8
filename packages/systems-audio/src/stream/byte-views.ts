/** Views of a caller's array, kept while the same array is passed again, so that a steady stream allocates nothing. */
export class ByteViews {
  bytes: Uint8Array = new Uint8Array(0);
  data: DataView = new DataView(this.bytes.buffer);
  #array: ArrayBufferView | undefined;

  of(array: ArrayBufferView): this {
    if (array === this.#array && array.byteLength === this.bytes.length) return this;
    this.#array = array;
    this.bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
    this.data = new DataView(array.buffer, array.byteOffset, array.byteLength);
    return this;
  }
}
