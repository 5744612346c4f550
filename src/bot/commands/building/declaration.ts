// /pavimento: its help.
import { declareCalculation } from '../command.js';
import { options } from './options.js';

export const buildingDeclaration = declareCalculation({
  name: 'pavimento',
  aliases: ['pavimentos', 'casa', 'predio'],
  summary: 'Dimensiona lajes, vigas, pilares e fundações de uma casa ou prédio, com pórtico e vento',
  examples: [
    '/pavimento x:4 y:5',
    '/pavimento x:3,8+3,3+3 y:4+3 andares:2',
    '/pavimento x:4+3 y:4 laje:trelicada topo:cobertura caixa:L2@1000L',
    '/pavimento x:3+3+4 y:4+3 planta:AAB/.CD sem:P6 parede:L1@x2',
    '/pavimento x:4+2,4 y:4+3 andares:2 escada:L2 recuo:L4 sacada:L1@esquerda 1,2',
    '/pavimento x:4+3 y:4+4 andares:2 tensao:150',
    '/pavimento x:4+3 y:4 estaca:escavada spt:3+5+6+8+11+14+18+22+25+30 solo:argila-siltosa',
  ],
  notes: [
    'Lajes (L), vigas (V) e pilares (P) são numerados da esquerda para a direita e de cima para baixo; as vigas horizontais vêm primeiro, e as sacadas por último.',
    'Há viga em toda divisa entre lajes e no contorno, e pilar onde vigas se encontram. Depois do desenho, mude falando: unir L3 e L4, separar L3, tirar P6, repor P6, girar as vigotas de L2, parede em L2 x1,5, escada em L4.',
    'V3.2 é a V3 do 2º andar, VB3 o baldrame sob ela, e P1.1 o lance de P1 sob o 1º andar. /ver V3 abre a do andar mais baixo.',
    'Com tensao ou spt, dimensiono as sapatas (S3 fica sob P3); com fundacao:estaca, os blocos (B3) e as estacas (ES3). Recalques não são verificados.',
    'Com dois andares ou mais, a última laje é cobertura; com um só, é piso, a menos que você diga topo:cobertura.',
    'Um valor vale para todas as peças, e nome@valor para uma: vigas:15x40+V3@15x50, uso:L2@servico, parede:4+V2@0.',
    'Cargas, vazios, escadas, rebaixos e sacadas valem para os pisos. Para a cobertura, diga o andar: vazio:L2+L2.2.',
  ],
  options,
  simplify: 'Informe as seções em vigas e pilares, ou calcule menos andares ou menos vãos de cada vez.',
});
