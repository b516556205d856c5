// Modules that build-wasm/bundler.js supplies.

declare module 'consbox:gallery' {
  export interface Example {
    language: string;
    /** Its path under examples/, such as `berkeley/01-counter.scm`. */
    name: string;
    title: string;
    description: string;
    text: string;
  }
  const gallery: Example[];
  export default gallery;
}

declare module 'consbox:engine' {
  const address: string;
  export default address;
}

/** The libraries that are fetched when first needed, by name. */
declare module 'consbox:libraries' {
  const files: Record<string, { address: string; integrity: string }>;
  export default files;
}

declare module 'consbox:worker' {
  const source: string;
  export default source;
}

/** The text of a style sheet, for `adoptStyles`. */
declare module '*.css?inline' {
  const css: string;
  export default css;
}

declare module '*.css';
