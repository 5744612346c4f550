// The glossary's terms on slabs, beams and columns.
import { term, type Topic } from './term.js';

export const SLABS: Topic = {
  title: 'Lajes',
  terms: [
    term(
      'laje treliçada; treliçada; laje pré-moldada',
      'Laje de vigotas com uma treliça de aço, enchimento entre elas e uma capa concretada na obra. Depois da cura, cada vigota vira uma nervura em T. Calcule com /laje trelicada.',
    ),
    term(
      'laje trilho; trilho; vigota trilho',
      'Laje de vigotas de concreto em T invertido, armadas ou protendidas, sem treliça. O aço vem todo de fábrica e varia com o fabricante: peça a ficha da vigota.',
    ),
    term(
      'protensão; protendida; descompressão',
      'Fios esticados na fábrica e soltos depois da cura comprimem a vigota de antemão. A carga precisa primeiro anular essa compressão, a descompressão, para só então tracionar o concreto; por isso a peça fissura mais tarde.',
      {
        checks: 'decompression crack_formation release',
        drivers:
          'Em serviço, falta protensão ou altura para a carga; na liberação dos fios, sobra protensão para a vigota ainda nova.',
      },
    ),
    term(
      'laje maciça; maciça',
      'Placa toda de concreto armado, moldada sobre fôrma. Pesa mais que as pré-moldadas, mas trabalha nas duas direções e reparte bem paredes e cargas concentradas.',
    ),
    term(
      'laje nervurada; nervurada; cubeta',
      'Laje moldada na obra da qual se tira o concreto tracionado, que pouco ajuda, deixando nervuras e uma capa. Ganha altura com pouco peso, o que compensa em vãos grandes.',
    ),
    term(
      'steel deck; deck; laje mista; fôrma incorporada',
      'Laje sobre uma chapa de aço perfilada, que serve de fôrma na concretagem e de armadura positiva depois da cura. As duas fases são verificadas, pela NBR 8800.',
      {
        checks: 'table',
        drivers:
          'Os dados do perfil só valem dentro da faixa em que foram tabelados. Fora dela, mude o vão, a altura ou o perfil.',
      },
    ),
    term(
      'cisalhamento longitudinal; constantes m e k; m e k; método m-k; VlRd',
      'No steel deck, o escorregamento entre a chapa e o concreto, que costuma limitar a carga. A resistência vem de duas constantes, m e k, obtidas em ensaio para cada perfil.',
      {
        checks: 'shear_longitudinal table_load',
        values: 'VlRd_kN_m',
        drivers: 'Ajudam uma chapa mais grossa, uma laje mais alta ou um vão menor.',
      },
    ),
    term(
      'vigota',
      'A peça pré-moldada que vence o vão e leva o aço inferior da laje. Sozinha resiste pouco: precisa de escoras até a capa endurecer.',
    ),
    term(
      'treliça; TR; TR 8645; TR 12645',
      'A armação da vigota, em CA-60: um fio em cima, duas diagonais e dois fios embaixo. Em TR 12645, 12 é a altura em cm, e 6, 4 e 5 são os diâmetros em mm do fio superior, das diagonais (4,2) e dos inferiores.',
      {
        checks: 'truss',
        drivers:
          'A treliça precisa caber na altura da laje, com concreto por cima: use uma mais baixa ou uma laje mais alta.',
      },
    ),
    term(
      'armadura adicional; adicional; reforço',
      'Barras somadas aos dois fios inferiores da treliça, em geral na fábrica, dentro da base da vigota. Duas vigotas iguais por fora podem ter adicionais diferentes: confirme com o fornecedor.',
      { values: 'bar_count bar_mm' },
    ),
    term(
      'H12; H16; H20; H25; H30; altura da laje; altura; h; espessura',
      'No Prumo, H12 é a laje com 12 cm de altura total: 8 de enchimento e 4 de capa, ou 8+4. Há fornecedores que dão esse nome à altura do enchimento ou da treliça, então confirme. Lajes maciças têm espessura mínima: 8 cm em pisos e 10 cm em balanços.',
      {
        checks: 'depth_min',
        values: 'h_cm',
        drivers: 'É um mínimo da norma, qualquer que seja a carga: aumente a altura.',
      },
    ),
    term(
      'capa; capeamento; hf',
      'O concreto lançado sobre o enchimento. É a mesa comprimida das nervuras e reparte a carga entre elas. A NBR 6118 pede ao menos 4 cm, e mais quando há eletrodutos ou nervuras afastadas.',
      {
        checks: 'topping',
        values: 'capa_cm',
        drivers: 'É um mínimo da norma, qualquer que seja a carga: engrosse a capa.',
      },
    ),
    term(
      'intereixo; entre eixos',
      'A distância entre os eixos de duas nervuras vizinhas: é a largura de laje que cada uma carrega. Até 65 cm, a norma dispensa verificar a capa à flexão e trata o cortante como em laje.',
      {
        checks: 'rib_spacing',
        values: 'intereixo_cm',
        drivers: 'Use um enchimento mais estreito, para aproximar as nervuras.',
      },
    ),
    term(
      'nervura; bw; alma',
      'A faixa de concreto entre dois enchimentos, com o aço embaixo. Sua largura, bw, é o que resiste ao cortante, e não pode ser menor que 5 cm.',
      { checks: 'rib_width', values: 'bw_cm', drivers: 'É um mínimo da norma: alargue a nervura.' },
    ),
    term(
      'enchimento; EPS; lajota; isopor; tavela',
      'Os blocos entre as nervuras, que servem de fôrma e não contam na resistência. O EPS quase não pesa; a lajota cerâmica acrescenta cerca de 0,4 kN/m² a uma laje de 12 cm.',
    ),
    term(
      'armadura de distribuição; tela; malha; tela soldada; Q92; Q138',
      'Armadura transversal à principal, que reparte cargas e controla a retração. Nas telas soldadas o número é a área em mm²/m: a Q92 tem 0,92 cm²/m em cada direção.',
      {
        steps: 'As,dist',
        checks: 'mesh steel_distribution',
        drivers: 'Ela acompanha a armadura principal: use uma tela mais pesada.',
      },
    ),
    term(
      'nervura de travamento; travamento; nervura transversal',
      'Nervura moldada na obra, perpendicular às vigotas. Faz as vizinhas trabalharem juntas sob paredes e cargas concentradas, o que evita trincas entre elas.',
    ),
    term(
      'escoramento; escoras; escora',
      'Os apoios provisórios que sustentam a laje até o concreto endurecer. É neles que se dá a contraflecha. Tirá-los cedo aumenta a flecha para sempre; em balanços, a retirada começa pela ponta.',
      {
        checks: 'props wet',
        drivers:
          'Antes da cura, a vigota ou a chapa carrega sozinha o concreto fresco e os operários. Mais linhas de escoras encurtam esse vão.',
      },
    ),
    term(
      'armada em duas direções; armada em uma direção; armada em cruz; lx; ly; Mx; My',
      'Uma laje apoiada nos quatro lados leva mais carga pelo vão menor; quando um lado passa do dobro do outro, quase toda. No Prumo, lx vai da esquerda para a direita, e Mx é o momento que pede barras nessa direção.',
      { values: 'Mx_kNm_m My_kNm_m' },
    ),
    term(
      'bordas; vinculação',
      'Como cada lado da laje é preso: A apoiada, E engastada ou L livre, na ordem esquerda, direita, inferior e superior. Em geral só se engasta a borda que continua em outra laje, no mesmo nível.',
    ),
    term(
      'momento volvente; armadura de canto',
      'A torção que surge nos cantos apoiados de uma laje, que tendem a levantar. Presos, eles tracionam a face de cima na direção da diagonal e pedem armadura de canto.',
      { checks: 'bending_twisting', drivers: 'Ajudam mais aço nos cantos ou uma laje mais espessa.' },
    ),
    term(
      'compatibilização',
      'Duas lajes vizinhas, calculadas em separado, dão momentos negativos diferentes na borda comum. Adota-se um só, usualmente o maior entre a média e 80% do maior, e corrige-se o positivo da laje aliviada.',
    ),
  ],
};

export const FRAME: Topic = {
  title: 'Vigas, pilares e escadas',
  terms: [
    term(
      'viga contínua; viga; continuidade',
      'A viga leva a carga das lajes e paredes aos pilares. É contínua quando passa inteira sobre apoios internos: as flechas e os momentos nos vãos diminuem, e surgem momentos negativos sobre esses apoios.',
      {
        checks: 'width',
        values: 'M_span_kNm M_support_kNm',
        drivers: 'A norma pede vigas com ao menos 12 cm de largura, qualquer que seja a carga.',
      },
    ),
    term(
      'verga; contraverga; cinta',
      'Reforços da alvenaria: a verga vai sobre portas e janelas, a contraverga sob as janelas, e a cinta corre pelo topo da parede. Não substituem uma viga, e o Prumo não as calcula.',
    ),
    term(
      'pé-direito',
      'A altura livre de um andar, do piso ao teto. Para pilares e escadas conta a medida de piso a piso, que inclui a laje.',
    ),
    term(
      'viga-parede',
      'Viga tão alta para o vão que as seções deixam de ficar planas: vão menor que 2 vezes a altura, se biapoiada, ou 3 vezes, se contínua. Pede um modelo de bielas e tirantes.',
      {
        checks: 'deep_beam',
        drivers:
          'A teoria de vigas não vale nessa proporção: reduza a altura, ou calcule como viga-parede, o que o Prumo não faz.',
      },
    ),
    term(
      'pilar; Nd; Nk; força normal; compressão; NRd',
      'O pilar leva as cargas à fundação, comprimido pela força normal: Nk, característica, ou Nd, de cálculo. Deve ter ao menos 360 cm² e 19 cm de lado, ou 14 cm com os esforços aumentados por γn.',
      {
        steps: 'Nd NRd',
        checks: 'axial area_min side_min',
        values: 'Nd_kN',
        drivers: 'Em compressão quem mais trabalha é o concreto: aumente a seção ou o fck.',
      },
    ),
    term(
      'esbeltez; λ; índice de esbeltez; flambagem',
      'Mede quanto o pilar é fino para a altura que tem: λ = 3,46·le/h, com o lado h na direção estudada. Quanto maior, mais ele se curva sob a carga. Os métodos aproximados valem até λ = 90.',
      {
        steps: 'λ',
        checks: 'slenderness',
        values: 'lambda_b lambda_h',
        drivers: 'Aumente o menor lado, ou trave o pilar para reduzir o comprimento.',
      },
    ),
    term(
      'λ1; esbeltez limite',
      'A esbeltez até a qual se pode desprezar a segunda ordem local: λ1 = (25 + 12,5·e1/h)/αb, mantida entre 35 e 90.',
      { steps: 'λ1' },
    ),
    term(
      'αb',
      'Leva em conta a forma do diagrama de momentos no pilar: 0,6 + 0,4·MB/MA, no mínimo 0,4. Vale 1 com momento constante, em balanços e quando o momento mínimo governa.',
      { steps: 'αb' },
    ),
    term(
      'comprimento equivalente; le; comprimento de flambagem',
      'O comprimento do pilar para o cálculo da esbeltez. Preso nas duas pontas, é o menor entre a distância de eixo a eixo das vigas e a altura livre mais o lado do pilar. Em balanço, é o dobro da altura.',
    ),
    term(
      'momento mínimo; M1d,mín; imperfeições; excentricidade; desaprumo',
      'Nenhum pilar é perfeitamente reto nem carregado no centro. Por isso conta-se, em cada direção, ao menos M1d,mín = Nd·(0,015 + 0,03·h), com h em metros.',
      { steps: 'M1d,mín' },
    ),
    term(
      'segunda ordem; 2ª ordem; M2d; Md,tot; e2',
      'Ao se curvar, o pilar sai da linha da carga, e a força normal ganha um braço que aumenta o momento. Esse acréscimo é o efeito de segunda ordem, que cresce com o quadrado do comprimento.',
      { steps: 'M2d Md,tot', values: 'Md_tot_b_kNm Md_tot_h_kNm' },
    ),
    term(
      'pilar-padrão; curvatura aproximada; rigidez aproximada; 1/r; kappa',
      'Método que estima a segunda ordem supondo que o pilar se deforma como uma senoide. Há duas versões, com curvatura ou com rigidez κ aproximada, ambas até λ = 90.',
      { steps: '1/r' },
    ),
    term(
      'ν; força normal adimensional',
      'A força normal sem unidades: ν = Nd/(Ac·fcd). Perto de 0,85, o concreto sozinho já estaria esgotado, e o restante fica para o aço.',
      { steps: 'ν' },
    ),
    term(
      'flexão oblíqua; flexão composta; flexocompressão; diagrama de interação; curva de interação',
      'Força normal junto com momento é flexão composta; com momentos nas duas direções, é oblíqua. A curva de interação reúne os pares de momentos que a seção resiste sob Nd: os pontos de cálculo devem cair dentro dela.',
      {
        checks: 'bending_base bending_top bending_minimum',
        drivers:
          'Pesam a força normal, os momentos e a esbeltez. Aumentar o menor lado costuma render mais do que pôr aço.',
      },
    ),
    term(
      'γz; estabilidade global; vento',
      'γz estima quanto os deslocamentos laterais do edifício ampliam os esforços; até 1,1 a estrutura é dita de nós fixos. /pavimento o calcula, com o vento; uma peça isolada não o inclui.',
    ),
    term(
      'espelho; piso; degrau; Blondel; escada',
      'O espelho é a altura do degrau, e o piso, a profundidade. Pela regra de Blondel, a escada é cômoda quando dois espelhos e um piso somam de 60 a 65 cm.',
      { steps: 'passo' },
    ),
    term(
      'patamar; lance',
      'O lance é o trecho inclinado da escada, e o patamar, o plano. O lance pesa mais por m² de planta, pela inclinação e pelos degraus. Na dobra em que a tração empurraria o cobrimento para fora, as barras se cruzam.',
      { values: 'g_kN_m2' },
    ),
  ],
};
