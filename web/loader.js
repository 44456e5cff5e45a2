// @ts-check
// Starts the app and its workers, from a site or from within the single file.
"use strict";

(() => {
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  /** In dist/site, the query that ties every file to this build. */
  const build = script.src ? new URL(script.src).search : "";
  const singleFile = build && "slotwise.html" + build;
  const parsed = new Promise((done) => document.addEventListener("DOMContentLoaded", done));

  /**
   * Undoes the base 116 of internal/dev/site, a piece at a time to keep the page responsive.
   * @param {string} text
   * @param {number} size
   * @returns {ReadableStream<BufferSource>}
   */
  function decode(text, size) {
    const piece = 7 << 16;
    let at = 0;
    return new ReadableStream({
      pull(stream) {
        const digits = new TextEncoder().encode(text.slice(at, (at += piece)));
        const words = new DataView(new ArrayBuffer((digits.length / 7) * 6));
        for (let word = 0, i = 0; i < digits.length; word += 6) {
          let value = 0;
          for (const end = i + 7; i < end; i++) value = value * 116 + (digits[i] === 1 ? 13 : digits[i] === 2 ? 60 : digits[i]) - 11;
          words.setUint16(word, value / 2 ** 32);
          words.setUint32(word + 2, value);
        }
        stream.enqueue(new Uint8Array(words.buffer, 0, Math.min(size, words.byteLength)));
        if ((size -= words.byteLength) <= 0) stream.close();
      },
    });
  }

  /**
   * Fills an array a megabyte at a time, to keep the page responsive.
   * @param {number} size
   * @param {(target: Uint8Array, at: number) => number} step writes a little at an index, and returns the next.
   */
  async function fill(size, step) {
    const [target, turn] = [new Uint8Array(size), new MessageChannel()];
    for (let at = 0; at < size; ) {
      for (const end = Math.min(size, at + (1 << 20)); at < end; ) at = step(target, at);
      await new Promise((resume) => ((turn.port1.onmessage = resume), turn.port2.postMessage(0)));
    }
    return target;
  }

  /**
   * Returns a function that reads the next varint.
   * @param {Uint8Array} data
   * @param {number} at
   */
  const varints = (data, at) => () => {
    for (let value = 0, bit = 0; ; bit += 7) {
      value |= (data[at] & 127) << bit;
      if (!(data[at++] & 128)) return value;
    }
  };

  /** @param {number} zigzag */
  const signed = (zigzag) => (zigzag >>> 1) ^ -(zigzag & 1);

  /**
   * Undoes the delta of internal/dev/site.
   * @param {Uint8Array} base
   * @param {Uint8Array} delta
   */
  function patch(base, delta) {
    const header = new DataView(delta.buffer);
    const varint = varints(delta, 8 + header.getUint32(4, true));
    let [shift, literal] = [0, 8];
    return fill(header.getUint32(0, true), (target, at) => {
      const [literals, copied] = [varint(), varint()];
      shift += signed(varint());
      for (const end = at + literals; at < end; at++) target[at] = delta[literal++];
      for (const end = at + copied; at < end; at++) target[at] = base[at + shift];
      return at;
    });
  }

  /**
   * Undoes the hoist of internal/dev/site.
   * @param {Uint8Array} data
   */
  function lower(data) {
    const [size, code, ...streams] = [0, 4, 8, 12, 16].map((at) => new DataView(data.buffer).getUint32(at, true));
    const varint = varints(data, streams[2]);
    let [next, resumePoint] = [20, 0];
    return fill(size, (target, at) => {
      if (at >= code) return target.set(data.subarray(next, next + size - at), at), size;
      let op = 0;
      while (at < code && op !== 0x10 && op !== 0x42) op = target[at++] = data[next++];
      const stream = data[next] ^ 128;
      if (at >= code || stream > 2) return at;
      next++;
      if (stream < 2) {
        do target[at] = data[streams[stream]++];
        while (target[at++] & 128);
      } else {
        resumePoint += signed(varint());
        for (let bit = 0; bit <= 28; bit += 7) target[at++] = ((resumePoint >>> bit) & 127) | (bit < 28 ? 128 : 0);
      }
      return at;
    });
  }

  /**
   * Reads one of the single file's packed elements.
   * @param {string} path
   * @returns {Promise<Uint8Array<ArrayBuffer>>}
   */
  async function unpack(path) {
    if (!document.getElementById(path)) await parsed;
    const packed = document.getElementById(path);
    if (!packed) throw new Error(`${path} is missing from this file`);
    const gzip = decode(packed.textContent ?? "", Number(packed.dataset.size));
    const data = new Uint8Array(await new Response(gzip.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer());
    return packed.dataset.base ? patch(await unpack(packed.dataset.base), data) : data;
  }

  /**
   * @param {string} path
   * @returns {Promise<Response>}
   */
  async function load(path) {
    if (script.src) {
      const response = await fetch(path + build);
      if (!response.ok) throw new Error(`${path}: status ${response.status}`);
      return response;
    }
    const data = await unpack(path);
    return new Response(new Blob([path.endsWith(".wasm") ? await lower(data) : data]));
  }

  /** @param {string} program */
  async function compile(program) {
    // Not every static host knows the media type that streaming needs.
    const { body } = await load(`web/${program}.wasm`);
    return WebAssembly.compileStreaming(new Response(body, { headers: { "Content-Type": "application/wasm" } }));
  }

  /** A worker made from a Blob runs from file://, and inherits the page's security policy. */
  async function workerScript() {
    const parts = await Promise.all(["wasm_exec.js", "web/worker.js"].map(async (path) => (await load(path)).text()));
    return URL.createObjectURL(new Blob(parts, { type: "text/javascript" }));
  }

  /** @type {Map<string, Promise<any>>} */
  const loaded = new Map();

  /**
   * Remembers a success, and lets a failure be tried again.
   * @template T
   * @param {string} key
   * @param {(key: string) => Promise<T>} make
   * @returns {Promise<T>}
   */
  function once(key, make) {
    const result = loaded.get(key) ?? make(key);
    loaded.set(key, result);
    result.catch(() => loaded.delete(key));
    return result;
  }

  /** @param {string} program */
  async function startWorker(program) {
    // In the single file, the browser may be only part of the way through a worker's element.
    if (!script.src) await parsed;
    const [url, module] = await Promise.all([once("script", workerScript), once(program, compile)]);
    const worker = new Worker(url, { name: program });
    worker.postMessage(module);
    return worker;
  }

  /**
   * Chromium's downloads go round the service worker, so this fetches the single file through it.
   * @param {MouseEvent} event
   */
  async function downloadStored(event) {
    const link = event.target;
    if (!(link instanceof HTMLAnchorElement) || link.getAttribute("href") !== singleFile) return;
    event.preventDefault();
    const href = URL.createObjectURL(await (await fetch(singleFile)).blob());
    Object.assign(document.createElement("a"), { href, download: link.download }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  /** In a saved page, the element that holds its work: a project file, gzipped and in base 64. */
  const work = document.getElementById("work");
  /** The start of the single file, taken before the app changes it. */
  const opening = script.src ? "" : `${document.head.outerHTML}\n<body>\n${document.getElementById("loading")?.outerHTML}`;

  /** @returns {Promise<string>} the single file, which may hold work already. */
  async function singleFileText() {
    if (script.src) return (await load("slotwise.html")).text();
    await parsed;
    const parts = [...document.querySelectorAll("body > script")].map((part) => part.outerHTML);
    return ['<!doctype html>\n<html lang="en">', opening, ...parts, "</body>\n</html>\n"].join("\n");
  }

  /**
   * Makes a single file that opens on a project. The user's text goes in only as the browser escapes it.
   * @param {string} name
   * @param {Uint8Array<ArrayBuffer>} project
   * @param {boolean} anonymous
   */
  async function makePage(name, project, anonymous) {
    const gzip = await new Response(new Blob([project]).stream().pipeThrough(new CompressionStream("gzip"))).arrayBuffer();
    const title = Object.assign(document.createElement("title"), { textContent: `${name} · Slotwise` }).outerHTML;
    const packed = btoa(Array.from(new Uint8Array(gzip), (byte) => String.fromCharCode(byte)).join(""));
    const held = `<script type="text/plain" id="work" data-saved="${Date.now()}" data-anonymous="${anonymous}">${packed}<\/script>`;
    const page = (await singleFileText()).replace(/<title>[^<]*<\/title>(<script[^>]* id="work"[^<]*<\/script>)?/, () => title + held);
    return new Blob([page], { type: "text/html" });
  }

  async function readWork() {
    return Uint8Array.from(atob(work?.textContent ?? ""), (character) => character.charCodeAt(0));
  }

  /** Registers the service worker of dist/site. A promise that does not apply never settles. */
  function keepOffline() {
    const never = new Promise(() => {});
    const workers = build ? navigator.serviceWorker : undefined;
    if (!workers) return { offlineReady: never, updateAvailable: never };
    /** @param {(same: boolean) => boolean} wanted */
    const controlled = (wanted) =>
      new Promise((resolve) => workers.addEventListener("message", (event) => wanted(event.data === build) && resolve(true)));
    document.addEventListener("click", (event) => workers.controller && downloadStored(event));
    const firstVisit = !workers.controller;
    workers.startMessages();
    workers.register("service-worker.js").then(
      (registration) => {
        const check = () => document.hidden || registration.update().catch(() => {});
        document.addEventListener("visibilitychange", check);
        addEventListener("online", check);
        check();
      },
      () => {}, // The site still works online.
    );
    return { offlineReady: controlled((same) => same && firstVisit), updateAvailable: controlled((same) => !same) };
  }

  /** @param {string} message */
  function fail(message) {
    document.querySelector("#loading progress")?.remove();
    const status = document.querySelector("#loading p");
    status?.setAttribute("role", "alert");
    status?.replaceChildren(message);
  }

  /** @returns {string | undefined} why this browser cannot run the page. */
  function obstacle() {
    const needs = ["WebAssembly", "Worker", "MessageChannel", "ReadableStream", "ResizeObserver", "BigInt"];
    const missing = needs.concat(script.src ? [] : ["DecompressionStream"]).filter((name) => !Reflect.get(window, name));
    if (missing.length > 0) {
      return `This browser lacks ${missing.join(" and ")}, which Slotwise needs. Open it in a current Chrome, Edge, Firefox or Safari.`;
    }
    if (script.src && location.protocol === "file:") {
      return "This copy of Slotwise needs a web server. To work from disk, open slotwise.html instead.";
    }
  }

  async function start() {
    const go = new (Reflect.get(window, "Go"))();
    const instance = await WebAssembly.instantiate(await compile("app"), go.importObject);
    Object.assign(window, {
      goappGetenv: () => "",
      slotwise: { startWorker, singleFile, makePage, readWork, work: work?.dataset, ...keepOffline() },
    });
    await go.run(instance);
    throw new Error("the page stopped");
  }

  const loading = document.getElementById("loading");
  const reason = obstacle();
  if (reason) return fail(reason);
  start().catch((error) => {
    if (loading && !loading.isConnected) document.body.firstElementChild?.replaceWith(loading);
    fail(`Slotwise cannot run: ${error.message}. Reload the page; work that was saved will come back.`);
  });
})();
