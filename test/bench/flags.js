import { resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { SYSTEMS } from './systems/index.js';
import { ROWS } from './targets.js';

function listOf(known) {
  return (text) => {
    const names = text.split(',');
    if (names.every((name) => known.includes(name))) return names;
    throw new InvalidArgumentError(`Choose from ${known.join(', ')}.`);
  };
}

function positive(text) {
  const value = Number(text);
  if (Number.isFinite(value) && value > 0) return value;
  throw new InvalidArgumentError('It must be a number above zero.');
}

function whole(text) {
  if (Number.isInteger(positive(text))) return Number(text);
  throw new InvalidArgumentError('It must be a whole number.');
}

/** npm runs scripts from the package's root, but a path is meant from where it was typed. */
function path(text) {
  return resolve(process.env.INIT_CWD ?? '.', text);
}

export function readFlags() {
  const systems = Object.keys(SYSTEMS);
  const { only, million, ...flags } = new Command('npm run bench --')
    .description('Measures Belfry beside a job queue and a bare pipeline, on temporary servers.')
    .option('--only <rows>', `some of ${ROWS.join(',')}`, listOf(ROWS))
    .option('--systems <names>', 'the systems to run', listOf(systems), systems)
    .option('--runs <count>', 'runs of each system in each row', whole, 3)
    .option('--scale <factor>', 'multiplies every size and window', positive, 1)
    .option('--queue-scale <factor>', "multiplies the job queue's sizes further", positive, 1)
    .option('--million', 'also send to a group of a million, once')
    .option('--calibrate', 'only try the job queue at several concurrencies')
    .option('--profile <folder>', 'write a CPU profile of each Belfry process', path)
    .option('--json <file>', 'write the figures of every run', path)
    .parse()
    .opts();

  const rows = only ?? ROWS.filter((row) => row !== 'million');
  return { ...flags, rows: million ? [...rows, 'million'] : rows };
}
