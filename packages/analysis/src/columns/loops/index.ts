export * from "./arithmetic";
export * from "./joins";
export * from "./lists";
export * from "./rows";
