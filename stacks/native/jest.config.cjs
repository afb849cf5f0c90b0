module.exports = {
  preset: "@react-native/jest-preset",
  testMatch: ["<rootDir>/*.test.jsx"],
  transform: { "\\.[jt]sx?$": ["babel-jest", { presets: ["module:@react-native/babel-preset"] }] },
  // pnpm keeps each package two levels down.
  transformIgnorePatterns: ["node_modules/(?!\\.pnpm|@?react-native)"],
  testTimeout: 60_000,
};
