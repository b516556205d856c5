/** The port that `consbox serve` tries first. */
export const defaultPort = 8061;

export const localPlayground = `http://127.0.0.1:${defaultPort}/`;
