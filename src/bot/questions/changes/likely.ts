/** What people most often change, for one who names it with no value ("muda a altura") or was not understood. */
import type { CommandSpec } from '../../syntax/command-spec.js';
import { amounts, type Choice } from '../reading.js';
import { asking, type Amendment } from './gist.js';

type Likely = readonly [term: string, label: string, options: string, question: string, choices?: Choice[]];

const LIKELY: readonly Likely[] = [
  ['vao', 'Vão', 'vao vaos lx ly', 'Qual passa a ser o vão, em metros?'],
  ['altura', 'Altura', 'h le desnivel', 'Qual passa a ser a altura? Diga em cm ou em m.'],
  ['secao', 'Seção', 'b', 'Qual passa a ser a seção, em cm, como 20x40?'],
  ['carga', 'Carga', 'carga g nk nd', 'Qual passa a ser a carga? Diga o valor final, com a unidade.'],
  ['uso', 'Uso', 'uso', 'Qual passa a ser o uso, como escritório ou loja?'],
  ['solo', 'Solo', 'tensao', 'Qual passa a ser a tensão admissível do solo? Diga com a unidade.'],
  ['fck', 'Concreto', 'fck', 'Qual passa a ser o fck?', amounts('MPa', '25', '30', '35', '40')],
];

/** In these commands, the term would name something else. */
const UNCLEAR = ['secao secao', 'sapata secao', 'pavimento altura', 'vaomax vao', 'tabela vao'];

const likelyFor = (command: CommandSpec): Likely[] =>
  LIKELY.filter(
    ([term, , options]) =>
      !UNCLEAR.includes(`${command.name} ${term}`) && options.split(' ').some((name) => name in command.options),
  );

export const likelyChanges = (command: CommandSpec): Choice[] =>
  likelyFor(command).map(([term, label]) => ({ label, answer: `mudar ${term}` }));

export const VALUE_TO_ASK: Amendment = [
  `(aument~|diminu~|alter~)? <${LIKELY.map(([term]) => term).join('|')}>`,
  ([said], { sentence, current }) => {
    const [, , names, question, choices = []] = likelyFor(current.command).find(([term]) => term === said) ?? [];
    if (names === undefined || !sentence.has('mudar|trocar|aument~|diminu~|alter~')) return undefined;
    return asking({ question, options: names.split(' '), choices, frame: `${said} {}` });
  },
];
