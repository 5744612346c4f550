/** Words that make a value something other than the new one: a difference, a refusal of it, or another job's. */
import { asTyped, byName } from '../carry-over.js';
import type { Current, Description } from '../describe.js';
import type { Sentence } from '../language/sentence.js';
import { IGNORE } from '../reading.js';

const A_DIFFERENCE = '(sobrou|sobra|sobram|sobraram|falt~|ganh~|perd[ie]~|diferenca de?|alias por) #any';
const A_REFUSAL = '(#any|eps|lajota) nao (quero|tem|tenho|vai|pode|cabe)? ,? $|(tudo menos|exceto) (eps|lajota|h #)';
const ANOTHER_JOB = 'usei|usou|usamos|fiz|fizemos|outra obra';

/** The change, which waits for a yes if the sentence has such words. */
export function confirmedIfHedged(changed: Description, sentence: Sentence, { command }: Current): Description {
  const isRefused = sentence.has(A_REFUSAL) && !sentence.typed.includes('?');
  const said = byName(changed.options);
  if (said.size === 0 || changed.doubts.length > 0) return changed;
  if (!isRefused && !sentence.has(`${A_DIFFERENCE}|${ANOTHER_JOB}`)) return changed;
  const answer = asTyped(said);
  const doubt = {
    text: '',
    question: `É para calcular com “${answer}”? Se não, diga o dado e o valor final.`,
    options: Object.keys(command.options),
    choices: [
      { label: 'Sim', answer },
      { ...IGNORE, label: 'Não' },
    ],
  };
  return { ...changed, options: '', doubts: [doubt] };
}
