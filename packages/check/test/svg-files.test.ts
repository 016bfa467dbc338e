import { component, testCases } from "./cases.ts";

const logo = (markup) => component('import Logo from "./logo.svg?tidos";', markup);

testCases(
  { "logo.svg": "<svg/>" },
  {
    "an SVG file takes the attributes of <svg>": logo('<Logo class="a" width={32} aria-hidden="true" data-x="1" />'),
    "and no others": [logo('<Logo §widht="1" />'), /widht/],
  },
);
