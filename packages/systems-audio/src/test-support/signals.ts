export const f32 = (channels, rate = 48_000) => ({ format: 'f32le', channels, rate });

export const sine = (frequency, rate, frames, phase = 0) =>
  Float32Array.from({ length: frames }, (_, frame) => Math.sin((2 * Math.PI * frequency * frame) / rate + phase));

/** All that a stream has available, as an array of the given type. */
export function drain(stream, Type = Float32Array) {
  const out = new Type(stream.available / Type.BYTES_PER_ELEMENT);
  expect(stream.get(out)).toBe(out.byteLength);
  return out;
}

export function convert(stream, data, Type = Float32Array) {
  stream.put(data);
  stream.flush();
  return drain(stream, Type);
}

export function compare(actual, ideal) {
  let [signal, noise, largestError] = [0, 0, 0];
  for (let index = 0; index < ideal.length; index++) {
    const error = Math.abs(actual[index] - ideal[index]);
    signal += ideal[index] ** 2;
    noise += error ** 2;
    largestError = Math.max(largestError, error);
  }
  return { snr: 10 * Math.log10(signal / noise), largestError };
}
