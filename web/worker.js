// @ts-check
// Follows wasm_exec.js in a Web Worker, and runs the module in its first message.
"use strict";

addEventListener(
  "message",
  async (/** @type {MessageEvent<WebAssembly.Module>} */ event) => {
    try {
      const go = new (Reflect.get(self, "Go"))();
      const instance = await WebAssembly.instantiate(event.data, go.importObject);
      Object.assign(self, { slotwiseMemory: instance.exports.mem });
      await go.run(instance);
      throw new Error("it ran out of memory or met a fault");
    } catch (error) {
      // The page hears of an uncaught error, but not of a rejected promise.
      setTimeout(() => {
        throw error;
      });
    }
  },
  { once: true },
);
