import { expect, test } from "vitest";
import { describeWith } from "../../../test/support/programs.js";
import { listen } from "./support/site.js";
import { eventually, useSite } from "./support/visit.js";

describeWith(["chromium"], "the user's code", () => {
  const site = useSite();

  test("reaches no server, though the page itself can", async () => {
    const target = await listen((_, response) => response.writeHead(200, { "access-control-allow-origin": "*" }).end());
    let connections = 0;
    target.server.on("connection", () => connections++);
    try {
      const visit = await site.visit();
      await visit.write(`export default async function* probe(url: string) {
        const scope = globalThis as any;
        const opens = (source: any) => new Promise((resolve, reject) => Object.assign(source, { onopen: resolve, onmessage: resolve, onerror: reject }));
        const inner = "fetch(" + JSON.stringify(url) + ").then(() => postMessage(1), reportError)";
        const attempts = {
          fetch: () => fetch(url, { mode: "no-cors" }),
          request: () => { const request = new scope.XMLHttpRequest(); request.open("GET", url, false); request.send(); },
          socket: () => opens(new scope.WebSocket(url.replace("http", "ws"))),
          events: () => opens(new scope.EventSource(url)),
          script: () => scope.importScripts(url),
          module: () => scope.eval("import(" + JSON.stringify(url) + ")"),
          font: () => new scope.FontFace("f", "url(" + url + ")").load(),
          worker: () => new Promise((resolve, reject) => {
            const worker = new scope.Worker(URL.createObjectURL(new Blob([inner])));
            worker.onmessage = resolve;
            worker.onerror = (event: any) => reject(event.preventDefault());
          }),
        };
        for (const [name, attempt] of Object.entries(attempts))
          yield await (async () => attempt())().then(() => name + " got through", () => name + " refused");
      }`);
      const { screen } = await visit.run(`greet ${target.origin}/`);
      expect(screen.match(/refused/g), screen).toHaveLength(8);
      expect(connections).toBe(0);

      const control = await visit.page.context().newPage();
      await control.goto(site.url());
      await control.evaluate((url) => fetch(url).then(({ status }) => status), target.origin);
      expect(connections).toBeGreaterThan(0);
    } finally {
      target.close();
    }
  });

  test("has no page, no storage, and nothing left from its last run", async () => {
    const visit = await site.visit();
    await visit.write(`export default function look() {
      const scope = globalThis as any;
      let database = "opened";
      try { scope.indexedDB.open("x"); } catch { database = "refused"; }
      scope.runs = (scope.runs ?? 0) + 1;
      return [scope.origin, typeof scope.document, typeof scope.parent, typeof scope.localStorage, database, scope.runs].join(" ");
    }`);
    for (const _ of [1, 2])
      expect((await visit.run("greet")).screen).toContain("\nnull undefined undefined undefined refused 1\n");
  });

  test.each([
    ["silent", 'console.log("looping"); for (;;);', (visit) => visit.type("", "Control+c")],
    ["printing", 'for (;;) console.log("looping");', (visit) => visit.button("Stop").click()],
  ])("can be stopped in a %s endless loop, and the text stays", async (_, body, stop) => {
    const visit = await site.visit();
    const code = `export default function spin() { ${body} }`;
    await visit.write(code);
    const before = visit.page.workers();
    await visit.start("greet");
    await eventually(visit.screen).toContain("looping");
    await stop(visit);
    expect((await visit.finish()).status).toBe(130);
    expect(await visit.code()).toBe(code);
    // The compiler and the next sandbox are all that is left.
    await eventually(() => visit.page.workers().length).toBe(2);
    expect(visit.page.workers()).not.toEqual(before);
    expect((await visit.run("greet --help")).status).toBe(0);
  });

  test("shows as text, wherever it shows", async () => {
    const visit = await site.visit();
    const markup = "<img src=x id=planted> ![a](planted.png) [b](planted.html)";
    await visit.write(
      `/** ${markup} */\nexport default (/** ${markup} */ a = "<b id=planted>") => ${JSON.stringify(markup)};`,
    );
    expect((await visit.run("greet")).screen).toContain(markup);
    for (const view of ["Help", "Form", "Spec", "Markdown"]) {
      await visit.show(view);
      await eventually(visit.view).toContain("<img src=x id=planted>");
      expect(await visit.page.locator("#planted, main img, main a").count()).toBe(0);
    }
  });
});
