/** The address that `consbox serve` tries first. */
export const localPlayground = 'http://127.0.0.1:8061/';
