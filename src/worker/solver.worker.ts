import { expose } from 'comlink';
import { createRunner } from './runner';

expose(createRunner());
