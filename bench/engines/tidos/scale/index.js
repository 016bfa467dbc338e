import { page } from "tidos";
import blocks from "./Blocks.tidos";
import classes from "./Classes.tidos";
import entries from "./Entries.tidos";
import folded from "./Folded.tidos";
import rows from "./Rows.tidos";
import shadows from "./Shadows.tidos";

const whole = (component) => ({ bytes: (props) => page(component, props).toBytes() });

/** A product arrives only when the chunk before it has been read, so that each is a flush of its own. */
async function stream(component, { products }) {
  const deliveries = [];
  const pending = products.map((product) => new Promise((resolve) => deliveries.push(() => resolve(product))));
  const response = await page(component, { products: pending }).toResponse();
  const chunks = [];
  for await (const chunk of response.body) {
    deliveries[chunks.length]?.();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export default {
  entries: whole(entries),
  shadows: whole(shadows),
  classes: whole(classes),
  folded: whole(folded),
  blocks: { bytes: (props) => stream(blocks, props) },
  rows: { bytes: (props) => stream(rows, props) },
};
