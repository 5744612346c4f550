// Terms of footings and of the soil under them.
import { term, type Topic } from './term.js';

export const FOOTINGS: Topic = {
  title: 'Sapatas',
  terms: [
    term(
      'tensão admissível; tensão no solo; taxa do solo',
      'A maior pressão que o solo aceita, já com a segurança. Vem do laudo ou, na falta dele, de 20 kPa por golpe do SPT. Compara-se com o pico sob a sapata, sem majorar as cargas e com o peso próprio. 1 kgf/cm² são 100 kPa.',
      {
        steps: 'σadm Pp N eb eh σmáx',
        checks: 'soil_pressure',
        values: 'p_max_kPa',
        drivers: 'Só uma base maior resolve. Com momento, rende mais alongar o lado que ele flete.',
      },
    ),
    term(
      'SPT; sondagem; NSPT',
      'Ensaio que conta, de metro em metro, os golpes para cravar 30 cm de um amostrador. Abaixo de 5 o solo é mole ou fofo, e não serve para sapatas. A NBR 6122 exige a sondagem em qualquer obra.',
    ),
    term(
      'recalque; recalques',
      'Quanto a fundação afunda. A diferença entre fundações vizinhas é o que trinca paredes. Depende de ensaios que o Prumo não lê, e por isso ele nunca o verifica.',
    ),
    term(
      'área comprimida; tombamento; núcleo central',
      'O solo não puxa a sapata: quando a resultante sai do terço central, parte da base levanta. Ao menos 2/3 dela precisam ficar comprimidos, e o peso, minorado, tem de segurar o momento, majorado.',
      {
        steps: 'Nest Md Mest',
        checks: 'compressed_area overturning',
        drivers: 'O pior caso é o da menor carga com o maior momento. Alongue a sapata na direção do momento.',
      },
    ),
    term(
      'deslizamento; ângulo de atrito',
      'A força horizontal é resistida pelo atrito da base, que depende do peso sobre ela e do ângulo de atrito do solo. O empuxo da terra ao lado não conta, pois ela pode ser escavada.',
      {
        steps: 'Nest Hd HRd',
        checks: 'sliding',
        drivers: 'Ajudam o ângulo de atrito do laudo, baldrames que levem a força a outras fundações, ou mais peso.',
      },
    ),
    term(
      'sapata; sapata rígida; CEB-70',
      'Base de concreto que espalha a carga no solo. É rígida quando a altura chega a 2/3 do balanço: assim não há punção, e cada aba é armada como um balanço, com o momento tomado um pouco para dentro da face do pilar.',
      {
        steps: 'h,mín x pd Md As',
        checks: 'rigidity bending_b bending_h compression_zone top_tension',
        drivers: 'Mais altura ajuda em tudo. Se só falta aço, aproxime as barras.',
      },
    ),
    term(
      'arranque da fundação; ancoragem dos arranques; arranque',
      'As barras do pilar descem até o fundo da fundação, e o trecho reto precisa ancorá-las: a dobra do pé não conta na compressão. Numa casa, é isso que costuma decidir a altura da sapata.',
      {
        steps: 'lb lb,disp',
        checks: 'anchorage_starters',
        drivers: 'Uma fundação mais alta, barras mais finas no pilar ou um concreto mais forte.',
      },
    ),
    term(
      'baldrame; viga baldrame',
      'A viga ao nível do chão, de uma fundação a outra. Carrega as paredes do térreo e trava os pés dos pilares.',
    ),
    term(
      'radier',
      'Uma laje sobre o solo, sob a construção inteira, que faz as vezes de todas as sapatas. O Prumo não calcula radier.',
    ),
    term(
      'viga de equilíbrio; viga alavanca; sapata de divisa',
      'Na divisa, a sapata não pode ficar centrada no pilar. Uma viga até um pilar interno segura o giro: ela é tracionada em cima, aumenta a reação na divisa e levanta um pouco o pilar interno.',
      {
        steps: 'e R ΔN Md Vd',
        checks: 'strap uplift_inner anchorage_strap',
        values: 'R_kN',
        drivers: 'Uma sapata mais estreita e comprida encurta a alavanca. Depois, uma viga mais alta.',
      },
    ),
  ],
};
