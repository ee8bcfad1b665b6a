// Uses the viewer in Chromium. Usage: check_viewer.mjs FOLDER
// The folder holds markup.html and astana.html.
import assert from "node:assert/strict";
import { join, resolve } from "node:path";
import { close, newPage, problems } from "./chromium.mjs";

const folder = resolve(process.argv[2]);
const MARKUP = `</script><b>"A&B's"`;

async function openViewer(name) {
  const page = await newPage();
  page.on("request", (request) => /^(file|data):/.test(request.url()) || problems.push(`fetched ${request.url()}`));
  await page.goto(`file://${join(folder, name)}`);
  await page.waitForSelector("#greedy canvas");
  return page;
}

/** Clicks the first point without a label, and returns the popup's text. */
async function clickUnplaced(page, level) {
  await page.evaluate((index) => {
    const misses = data.levels[index].results[0].misses;
    const feature = data.features.find((one) => one.dimension === 0 && /room taken/.test(misses[one.number] ?? ""));
    maps[0].setView([feature.box[1], feature.box[0]], index, { animate: false });
  }, level);
  await page.click("#ours");
  return page.innerText(".leaflet-popup-content");
}

const viewer = await openViewer("astana.html");
assert.equal(await viewer.innerText("#level"), "Zoom 14");
assert.match(await clickUnplaced(viewer, 0), /No label\. Reason: room taken: \S/);
await viewer.click("#ours .leaflet-control-zoom-in");
await viewer.waitForFunction(() => maps[1].getZoom() === 1);
assert.equal(await viewer.innerText("#level"), "Zoom 15");
await viewer.check("#missing");
await viewer.screenshot({ path: join(folder, "viewer.png") });

const markup = await openViewer("markup.html");
assert.ok((await clickUnplaced(markup, 0)).startsWith(MARKUP));
assert.equal(await markup.locator("b").count(), 0);

await close();
console.log("the viewer zoomed and answered clicks, with no console error");
