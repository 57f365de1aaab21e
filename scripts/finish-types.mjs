// TypeScript copies our extensionless imports into the declarations, where a user's "nodenext" resolution rejects them.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const FOLDER = 'dist/types';
for (const name of readdirSync(FOLDER, { recursive: true }).filter((name) => name.endsWith('.d.ts'))) {
  const file = join(FOLDER, name);
  const complete = (_, lead, path) => {
    if (path.endsWith('.js')) return lead + path;
    return lead + path + (existsSync(join(dirname(file), `${path}.d.ts`)) ? '.js' : '/index.js');
  };
  writeFileSync(file, readFileSync(file, 'utf8').replace(/((?:from |import\()['"])(\.[^'"]*)/g, complete));
}
