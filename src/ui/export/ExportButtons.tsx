import type { ReactElement } from 'react';
import { asMenuItem } from '../commands/command';
import { Button, Menu } from '../controls';
import { copyPicture, exportPdf, exportPng, exportSvg, figureOptions } from './commands';
import './export-buttons.css';

const MORE = [asMenuItem(exportPdf), asMenuItem(copyPicture), asMenuItem(figureOptions, true)];

export function ExportButtons(): ReactElement {
  return (
    <div className="top-exports">
      {[exportPng, exportSvg].map(({ label, run }) => (
        <Button key={label} aria-label={label} onClick={run}>
          <span>
            <span className="export-verb">Export </span>
            {label.split(' ')[1]}
          </span>
        </Button>
      ))}
      <Menu label="More picture options" iconOnly items={MORE} />
    </div>
  );
}
