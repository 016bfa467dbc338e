import { page, view } from "tidos";
import { locales, negotiate, translate } from "tidos/i18n";
import Home from "./Home.tidos";
import Photos from "./Photos.tidos";
import Slow from "./Slow.tidos";
import Welcome from "./Welcome.tidos";

const plurals = (lang) => [0, 1, 2, 5, 22, 100].map((count) => view(Photos, { count }, { lang }));
const request = (path, header) => new Request(`http://localhost${path}`, { headers: { "accept-language": header } });

function faulty() {
  const errors = [];
  const html = view(Welcome, {}, { lang: "de", onError: (error) => errors.push(error.message) });
  return { html, errors };
}

/** The German page starts first and ends last. */
async function overlapping() {
  let release;
  const german = page(Slow, { wait: new Promise((resolve) => (release = resolve)) }, { lang: "de", nonce: "one" });
  const japanese = await page(Slow, {}, { lang: "ja", nonce: "two" }).ready();
  release();
  return { de: (await german.ready()).toString(), ja: japanese.toString() };
}

const report = {
  locales,
  plurals: { en: plurals("en-US"), pl: plurals("pl"), ar: plurals("ar") },
  standard: page(Home).toString(),
  austrian: page(Home, {}, { lang: "de-AT" }).toString(),
  arabic: page(Home, {}, { lang: "ar" }).toString(),
  escaped: view(Home, { name: "<b>&{ login }" }),
  translated: translate("pt-BR", "hello", { name: "<b>" }),
  negotiated: [
    negotiate(request("/pl/photos", "de")),
    negotiate(request("/photos", "fr, pl;q=0.4, de-CH;q=0.7, ar;q=0")),
    negotiate("pt"),
    negotiate(";;q=,\u0000"),
  ],
  faulty: faulty(),
  overlapping: await overlapping(),
};
console.log(JSON.stringify(report));
