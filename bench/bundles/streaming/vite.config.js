export { default } from "../server/vite.config.js";
