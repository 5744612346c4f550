/** Damage, and changes to what is already built. Nothing is calculated for these: someone has to go and look. */
import { bold, type RichText } from '../../rich-text.js';
import type { Sentence } from '../language/sentence.js';
import { IGNORE, type Doubt } from '../reading.js';
import { troubleIn, type Harm } from './trouble.js';

export type { Harm };

/** The harm that a message tells of, however well it reads as an answer or a change. */
export function harmIn(sentence: Sentence): Harm | undefined {
  const trouble = troubleIn(sentence, 'followUp');
  return trouble?.isTold ? trouble.harm : undefined;
}

export const SAFETY_ADVICE: Readonly<Record<Harm, RichText>> = {
  damage: [
    [
      '🚨 ',
      bold('Chame um engenheiro para ver isso no local.'),
      ' Dano em estrutura não se avalia por mensagem, e eu não calculo este caso.',
    ],
    [],
    [
      '• Se está cedendo, estalando ou a trinca cresce: tire todos de baixo e de cima agora, e ligue para a Defesa Civil (199) ou os Bombeiros (193).',
    ],
    [
      '• Não tire as escoras. Se já tirou, mande escorar de novo, sem forçar a peça para cima e sem ninguém se arriscar embaixo dela.',
    ],
    ['• Não ponha mais peso, não quebre nada e não cubra o dano com massa.'],
    ['• Fotografe com data, para o engenheiro ver se está aumentando.'],
  ],
  alteration: [
    [
      '🚨 ',
      bold('Chame um engenheiro antes de mexer.'),
      ' Eu não calculo mudanças no que já está construído: só uma vistoria mostra o aço, o concreto e a fundação que existem.',
    ],
    [],
    [
      '• Uma parede pode estar segurando a laje, mesmo sem parecer. Não tire nem corte parede, viga ou pilar antes da vistoria.',
    ],
    ['• Não construa nem ponha peso em cima até lá. Se houver o projeto, entregue-o ao engenheiro.'],
    [
      '• Se já mexeu e algo trincou ou cedeu: afaste as pessoas, mantenha as escoras e ligue para a Defesa Civil (199).',
    ],
  ],
};

/** Sizes that come with a hint of trouble, or just after word of damage, may be those of a member that stands, and a pass would reassure wrongly. */
export const IS_NEW_WORK: Doubt = {
  text: '',
  question:
    'É uma peça nova, ainda por construir? Se ela já existe, só um engenheiro no local pode dizer se ela aguenta.',
  options: [],
  choices: [{ ...IGNORE, label: 'Sim, é obra nova' }],
};
