export { de, es, fr, ja, pt } from "@reliant/core";
