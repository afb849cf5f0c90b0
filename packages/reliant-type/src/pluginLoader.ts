// The plugin gives this file to webpack and Turbopack by its path.
export { loader as default } from "@reliant/plugin";
