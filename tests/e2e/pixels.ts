import type { Page } from '@playwright/test';

export interface Pixels {
  width: number;
  height: number;
  /** How many pixels have each colour, as "#rrggbbaa". */
  counts: Record<string, number>;
  corner: string;
}

/** Decodes a picture on a blank page, where none of the app's styles or fonts can help it. */
export async function pixelsOf(page: Page, picture: Buffer, type: 'png' | 'svg+xml'): Promise<Pixels> {
  const blank = await page.context().newPage();
  const pixels = await blank.evaluate(
    async (address) => {
      const image = Object.assign(new Image(), { src: address });
      await image.decode();
      const { width, height } = image;
      const context = new OffscreenCanvas(width, height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      const view = new DataView(context.getImageData(0, 0, width, height).data.buffer);
      const tally = new Map<number, number>();
      for (let at = 0; at < view.byteLength; at += 4)
        tally.set(view.getUint32(at), (tally.get(view.getUint32(at)) ?? 0) + 1);
      const hex = (rgba: number): string => `#${rgba.toString(16).padStart(8, '0')}`;
      const counts = Object.fromEntries([...tally].map(([rgba, count]) => [hex(rgba), count]));
      return { width, height, counts, corner: hex(view.getUint32(0)) };
    },
    `data:image/${type};base64,${picture.toString('base64')}`,
  );
  await blank.close();
  return pixels;
}
