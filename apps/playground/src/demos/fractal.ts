// The work of the threads demo. The page and the threads load this same module.
export const WIDTH = 480;
export const HEIGHT = 300;

const CENTRE = { x: -0.7453, y: 0.1127 };
const PIXEL = 0.012 / WIDTH;
const MOST_STEPS = 1500;
/** Each pixel is the mean of this many samples in each direction. */
const SAMPLES = 3;

export interface Scanline {
  readonly y: number;
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
}

/** One row of a picture of the Mandelbrot set. */
export function renderRow(y: number): Scanline {
  const pixels = new Uint8ClampedArray(4 * WIDTH);
  for (let x = 0; x < WIDTH; x++) {
    let light = 0;
    for (let sample = 0; sample < SAMPLES ** 2; sample++) {
      const real = CENTRE.x + (x - WIDTH / 2 + (sample % SAMPLES) / SAMPLES) * PIXEL;
      const imaginary = CENTRE.y + (y - HEIGHT / 2 + Math.floor(sample / SAMPLES) / SAMPLES) * PIXEL;
      light += brightness(real, imaginary) / SAMPLES ** 2;
    }
    pixels.set([8 + 330 * light ** 2.2, 22 + 260 * light, 44 + 215 * light ** 0.8, 255], 4 * x);
  }
  return { y, pixels };
}

/** From 0 to 1: the longer a point takes to escape, the brighter. One that never does is dark. */
function brightness(real: number, imaginary: number): number {
  for (let step = 0, x = 0, y = 0; step < MOST_STEPS; step++) {
    const nextX = x * x - y * y + real;
    y = 2 * x * y + imaginary;
    x = nextX;
    if (x * x + y * y > 4) return Math.min(1, Math.max(0, Math.log(step / 25) / 3));
  }
  return 0;
}
