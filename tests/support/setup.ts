import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) });

expect.extend({
  /** Passes when a function throws, or a caught value is, a CratonError with this code and message. */
  toFailWith(subject, code, message) {
    let error = subject;
    if (typeof subject === 'function') {
      try {
        subject();
        error = undefined;
      } catch (thrown) {
        error = thrown;
      }
    }
    const matches = (text) => (typeof message === 'string' ? text.includes(message) : message.test(text));
    return {
      pass: error?.name === 'CratonError' && error.code === code && matches(error.message),
      message: () => `expected ${code}: ${message}\nreceived ${error?.code}: ${error?.stack ?? 'no error'}`,
    };
  },
});
