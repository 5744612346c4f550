import { describe, expect, it } from 'vitest';
import { openChat } from '../../support/chat.js';
import { storeInMemory, UNCALCULATED } from '../conversation/stand-ins.js';
import { outcomeOf } from './score.js';

// Model-written. A plainer reading of each would lose a load, or put it in the wrong place.
const BEAM = 'viga de 5 m';
const COLUMN = 'pilar 20x40 de 3 m';
const GRID = 'vãos 4+4 por 3+3';

const READ = {
  "a force's place": [
    ['viga de 6 m com 27 kN a um terço do vão', 'pontual:27@2'],
    ['viga de 6 m com 27 kN a dois terços do vão', 'pontual:27@4'],
    ['viga contínua 4+5 com 20 kN no meio de cada vão', 'pontual:20@2+20@6,5'],
    ['viga contínua 4+5 com 20 kN a 2 m no segundo vão', 'pontual:20@6'],
    [`${BEAM} com balanço de 1,5 à esquerda e 20 kN a 2 m do apoio esquerdo`, 'pontual:20@3,5'],
    [`${BEAM} com balanço de 1,5 e 20 kN a 2 m do apoio direito`, 'pontual:20@3'],
    [`${BEAM} com balanço de 1,5 e 20 kN a 0,5 m da ponta`, 'pontual:20@6'],
    [`${BEAM}, apoiada à esquerda e engastada à direita, com 20 kN a 2 m do engaste`, 'pontual:20@3'],
    [`${BEAM} com 20 kN permanentes e 10 kN acidentais a 2 m`, 'pontual:20@2+10q@2'],
  ],
  'what comes from both sides': [
    [`${BEAM} com laje de 8 kN/m de cada lado`, 'g:16'],
    [`${BEAM}, cada laje descarrega 8 kN/m`, 'g:16'],
    [`${BEAM} entre lajes de 4 m`, 'laje:4+4'],
    [`${BEAM} com laje de 4 m e laje de 4 m`, 'laje:4+4'],
  ],
  'own weight': [
    [`${BEAM}, 12 kN/m, já com o peso da viga`, 'pp:0'],
    [`${BEAM}, 12 kN/m, inclua o peso próprio`, '-pp'],
    [`${BEAM}, 12 kN/m, não inclui o peso próprio`, '-pp'],
    [`${BEAM}, 12 kN/m, não despreze o peso próprio`, '-pp'],
    [`${BEAM} com o peso próprio e 12 kN/m`, 'g:12 -pp'],
    [`${BEAM} com parede de 2,8, contando o peso próprio`, '-pp'],
    [`${BEAM} com laje de 4 m de 12 cm e carga de 2 kN/m2`, 'laje:4 hlaje:12 qlaje:2'],
  ],
  'spans and ends': [
    ['viga de 12 m com pilares a cada 4 m, 12 kN/m', 'vaos:4+4+4'],
    ['viga contínua 4+5 engastada nas extremidades, 10 kN/m', 'apoios:EE'],
    ['viga com balanço dos dois lados: 1,2 + 5 + 1,2, 15 kN/m', 'vaos:1,2+5+1,2 apoios:LL'],
  ],
  'a moment': [
    ['seção 20x50, momento de 100 kNm no apoio', 'mk:-100'],
    ['seção 20x50, momento de 80 kNm no meio e cortante de 90 kN no apoio', 'mk:80'],
    ['armadura negativa para Md = 142 kNm, 20x60', 'md:-142'],
    [`${COLUMN}, Nk 300 kN e Mk 20 kNm nas duas direções`, 'mb:20 mh:20'],
    [`${COLUMN}, 550 kN, momentos no lado h: 20 kNm no topo e -15 kNm na base`, 'mh:20 mh2:-15 -mb'],
    [`${COLUMN}, N = 420 kN e M = 28 kNm, valores de cálculo`, 'nd:420 mb:28'],
  ],
  'columns and foundations': [
    [`${COLUMN}, 300 kN e sobrecarga de 100 kN`, 'ng:300 nq:100'],
    [`${COLUMN} que recebe 2 vigas, 9 t de cada uma`, 'nk:180'],
    ['sapata 80x80, pilar 20x20 com 3 m de altura, 10 t, solo 150 kPa', '-h'],
    ['sapata sob parede de 15 cm com 50 kN/m, solo 150 kPa', 'tipo:corrida nk:50'],
  ],
  houses: [
    [`casa com térreo e primeiro andar, ${GRID}`, 'andares:2'],
    [`prédio de 3 andares sobre pilotis, ${GRID}`, 'andares:4'],
    [`sobrado, ${GRID}, sem parede no meio`, '-parede'],
    [`sobrado, ${GRID}, sem o pilar P5`, 'sem:P5'],
    [`casa térrea, ${GRID}, telhado de 80 kg/m²`, 'telhado:0,8 -carga'],
  ],
};

describe.each(Object.entries(READ))('%s', (_, cases) => {
  it.each(cases)('%s', (text, wanted) => {
    const outcome = outcomeOf(text);
    expect(outcome.ending).toBe('calculation');
    for (const part of wanted.split(' ')) {
      if (part.startsWith('-')) expect(outcome.text).not.toContain(` ${part.slice(1)}:`);
      else expect(outcome.text.split(' ')).toContain(part);
    }
  });
});

it.each([
  [`${BEAM} com 30 kN; no meio tem uma parede de 2,8`, '2', 'pontual:30@2'],
  [`${BEAM} com 20 kN a 1 m do meio`, '1,5', 'pontual:20@1,5'],
  ['viga contínua 4+5 com 20 kN a 2 m do apoio central', '6', 'pontual:20@6'],
  [`${BEAM} recebe 2 lajes com 8 kN/m`, '16 kN/m', 'g:16'],
  [`${BEAM}, 3 kN/m do telhado mais a laje`, '4', 'laje:4'],
  [`${BEAM}, 12 kN/m, ainda vai parede em cima`, '2,8', 'parede:'],
  [`${BEAM}, 15 kN/m e um pilar nascendo no meio`, '50 kN', 'pontual:50@2,5'],
  ['viga em balanço de 2 m com parede de 2,8 na ponta', '10 kN', 'pontual:10@2'],
  [`${COLUMN}, 10 t mais o peso da laje`, '15 t', 'nk:150'],
  ['bloco de 4 estacas de 30, pilar 30x30, cada estaca recebe 20 t', '80 t', 'nk:800'],
  [`casa térrea, ${GRID}, com um quarto em cima`, 'Sim, com outro andar', 'andares:2'],
])('asks about %s, and takes the answer', async (text, answer, wanted) => {
  const chat = openChat(undefined, { store: storeInMemory(), commands: UNCALCULATED });
  expect((await chat.say(text)).command).toBeUndefined();
  expect((await chat.say(answer)).command).toContain(wanted);
});
