import { ClipboardCopy, FileImage, FileText, ImageDown, SlidersHorizontal } from 'lucide-react';
import { notify } from '../../state/notices';
import { reporting, type Command } from '../commands/command';
import { showDialog } from '../shell/panels';

function saving(format: 'png' | 'svg' | 'pdf', icon: Command['icon']): Command {
  const label = `Export ${format.toUpperCase()}`;
  return { label, icon, run: reporting(label, async () => (await import('./pictures')).savePicture(format)) };
}

export const exportPng = saving('png', ImageDown);
export const exportSvg = saving('svg', FileImage);
export const exportPdf = saving('pdf', FileText);

export const copyPicture: Command = {
  label: 'Copy the picture',
  icon: ClipboardCopy,
  run: reporting('Copying the picture', async () => {
    if (!isSecureContext) throw new Error('the browser opens its clipboard only to https and localhost pages');
    // Safari accepts a write only within the click, so it is given the promise of the picture.
    const picture = import('./pictures').then(({ pictureAs }) => pictureAs('png'));
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': picture })]);
    notify({ kind: 'info', text: 'The picture is on the clipboard.' });
  }),
};

export const figureOptions: Command = {
  label: 'Size, ground and preview…',
  icon: SlidersHorizontal,
  run: () => showDialog('figure'),
};
