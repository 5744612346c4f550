// /estaca: its options and its help.
import { PILE_BAR_DIAMETERS, SHORTEST_PILE } from '../../../core/members/pile/index.js';
import { STIRRUP_DIAMETERS } from '../../../core/standards/stirrups.js';
import { bars } from '../../syntax/bars-option.js';
import { quantity } from '../../syntax/option.js';
import { spacedBars } from '../../syntax/spaced-bars-option.js';
import { yesOrNo } from '../../syntax/yes-or-no.js';
import { declareCalculation } from '../command.js';
import { axialOptions, buriedMaterialOptions, sptOption } from '../foundation-options.js';
import { SIZING } from '../shared-options.js';
import { soilsOption } from '../soil-option.js';
import { pileDiameterOption, pileTypeOption, waterOption } from './options.js';

export const pileDeclaration = declareCalculation({
  name: 'estaca',
  aliases: ['estacas'],
  summary: 'Dimensiona ou verifica uma estaca pela sondagem: Aoki-Velloso e Décourt-Quaresma',
  examples: [
    '/estaca nk:100 spt:3+5+6+8+11+14+18+22+25+30 solo:argila-siltosa',
    '/estaca tipo:helice nk:350 spt:2+3+5+8+10+14+18+22+27+32+35+40 solo:4xargila-arenosa+8xareia-siltosa agua:4',
    '/estaca tipo:premoldada diametro:30 comprimento:7 spt:4+6+7+9+12+16+19+25+28 solo:silte-arenoso',
    '/estaca tipo:broca diametro:25 comprimento:4 nk:20 spt:5+7+9+12+14+15 solo:argila-arenosa armadura:4x8',
  ],
  notes: [
    'spt traz uma leitura por metro, a partir de 1 m, e precisa ir além da ponta. Não presumo o solo.',
    'Com nk, acho o comprimento. Com comprimento e sem nk, digo a carga admissível: a menor dos dois métodos.',
    'Em estaca moldada no local a ponta só conta com ponta:sim, e no máximo tanto quanto o atrito (NBR 6122).',
    'Aterro, turfa e argila orgânica não dão atrito, e a ponta não pode ficar neles nem em solo com SPT menor que 5.',
  ],
  options: {
    tipo: pileTypeOption,
    diametro: { ...pileDiameterOption, aliases: ['d', 'fi', 'phi'] },
    comprimento: quantity({
      help: 'comprimento, do topo à ponta',
      unit: 'm',
      min: SHORTEST_PILE,
      max: 59,
      example: '7',
      aliases: ['l', 'profundidade'],
      fallback: 'o menor que atende',
      common: true,
      sizingRank: SIZING.size,
    }),
    ...axialOptions,
    nk: { ...axialOptions.nk, help: 'carga característica em uma estaca', example: '100' },
    spt: sptOption,
    solo: soilsOption,
    agua: waterOption,
    arrasamento: quantity({
      help: 'profundidade do topo da estaca, abaixo da boca do furo de sondagem',
      unit: 'm',
      min: 0,
      max: 15,
      example: '1',
      aliases: ['topo'],
      fallback: '0',
    }),
    ponta: yesOrNo({
      help: 'se o projeto garante o contato da ponta com o solo firme, para que ela conte',
      example: 'sim',
      fallback: 'nao',
    }),
    catalogo: quantity({
      help: 'carga estrutural admissível da pré-moldada, pelo fabricante',
      unit: 'kN',
      min: 10,
      max: 10_000,
      example: '600',
      fallback: 'digo a que é preciso, até 7 MPa',
      sizingRank: SIZING.joist,
    }),
    armadura: bars({
      help: 'barras da gaiola',
      example: '6x10',
      aliases: ['barras', 'ferros'],
      fallback: 'a mínima da norma',
      sizingRank: SIZING.steel,
      leastBars: 3,
      mostBars: 30,
      diameters: PILE_BAR_DIAMETERS,
    }),
    estribo: spacedBars({
      help: 'bitola e espaçamento dos estribos',
      example: '6,3c15',
      aliases: ['estribos'],
      fallback: 'Ø5 a cada 20 cm',
      sizingRank: SIZING.camber,
      diameters: STIRRUP_DIAMETERS,
    }),
    gaiola: quantity({
      help: 'comprimento armado, a partir do topo',
      unit: 'm',
      min: 0.5,
      max: 59,
      example: '3',
      fallback: 'o mínimo da norma',
      sizingRank: SIZING.steel - 0.5,
    }),
    ...buriedMaterialOptions,
    fck: { ...buriedMaterialOptions.fck, fallback: 'o mínimo do tipo de estaca' },
    cobrimento: { ...buriedMaterialOptions.cobrimento, fallback: '5 cm' },
  },
});
