// The glossary's terms on loads.
import { term, type Topic } from './term.js';

export const LOADS: Topic = {
  title: 'Cargas e segurança',
  terms: [
    term(
      'sobrecarga; carga; carga acidental; acidental; carga variável; carga de uso; q',
      'O peso de pessoas, móveis e objetos, que vem e vai. A NBR 6120 dá o mínimo para cada uso: 1,5 kN/m² (150 kgf/m²) em quartos e salas. Não inclui piso, paredes nem a própria laje. Veja /cargas.',
      { steps: 'q' },
    ),
    term(
      'carga permanente; permanente; g',
      'O que fica sobre a estrutura a vida toda: peso próprio, contrapiso, piso, forro e paredes. Como age sempre, entra inteira na flecha de longo prazo.',
      { steps: 'g', values: 'g_kN_m2' },
    ),
    term(
      'peso próprio; pp',
      'O peso da própria peça, com o concreto armado a 25 kN/m³, mais o enchimento. Cada centímetro de laje maciça pesa 0,25 kN/m². O Prumo o calcula e soma sozinho.',
      { steps: 'pp', values: 'pp_kN_m2' },
    ),
    term(
      'revestimento; contrapiso',
      'Contrapiso, piso, reboco do teto e forro, somados em kN/m². O Prumo adota 1 kN/m², o peso de uns 5 cm de argamassa e piso. Veja /cargas acabamentos.',
    ),
    term(
      'kN; kN/m²; kgf; quilonewton; tf; MPa; unidades',
      'Como na obra, o Prumo toma 1 kN por 100 kgf: 1,5 kN/m² são 150 kgf/m², 10 kN são 1 tf e 25 MPa são 250 kgf/cm². Pode digitar em qualquer dessas unidades.',
    ),
    term(
      'valor característico; valor de cálculo; característico; de cálculo',
      'O valor característico (índice k) é a carga ou a resistência sem coeficiente de segurança. O de cálculo (índice d) é a carga já aumentada ou a resistência já reduzida. Digite valores característicos, salvo nas opções md e vd.',
    ),
    term(
      'γf; coeficiente de segurança; majoração; γc; γs',
      'A segurança vem de três coeficientes: as cargas são multiplicadas por γf = 1,4, a resistência do concreto é dividida por γc = 1,4 e a do aço por γs = 1,15. Eles cobrem incertezas e não são folga para carga extra.',
    ),
    term(
      'γn; coeficiente adicional',
      'Aumento extra dos esforços em pilares e lajes em balanço com menos de 19 cm, nos quais um pequeno erro de execução pesa mais: γn = 1,95 − 0,05·t, com a espessura t em cm.',
      { steps: 'γn' },
    ),
    term(
      'ELU; estado limite último',
      'Estado-limite último: a ruína. Verifica-se com as cargas aumentadas e as resistências reduzidas. Flexão, cortante e compressão são verificações de ELU.',
    ),
    term(
      'ELS; estado limite de serviço',
      'Estado-limite de serviço: a peça não cai, mas deixa de servir, porque deforma, fissura ou vibra demais. Verifica-se com as cargas do dia a dia, sem majoração. Em lajes, costuma ser o que decide a altura.',
    ),
    term(
      'ψ2; combinação quase permanente; quase permanente; pqp',
      'A fração da sobrecarga presente na maior parte do tempo: 0,3 em residências, 0,4 em escritórios e lojas, 0,6 em garagens e arquivos. A combinação quase permanente, g + ψ2·q, é a da flecha de longo prazo.',
      { steps: 'pqp' },
    ),
    term(
      'ψ1; combinação frequente; frequente',
      'A fração da sobrecarga que se repete muitas vezes na vida da obra: 0,4 em residências, 0,6 em escritórios e lojas, 0,7 em garagens e arquivos. A combinação frequente, g + ψ1·q, é a da abertura de fissuras.',
      { steps: 'Mf' },
    ),
    term(
      'reação; reação de apoio; reações',
      'A força que a peça entrega a cada apoio. A reação da laje é a carga da viga, e a da viga é a carga do pilar. O Prumo a informa sem majoração, com as partes permanente e de uso separadas.',
      { values: 'R_kN' },
    ),
    term(
      'área de influência; charneiras',
      'O pedaço do piso cuja carga vai para um apoio. Em lajes maciças, traçam-se retas desde os cantos: a 45° entre bordas iguais e a 60° a partir de uma borda engastada vizinha de uma apoiada.',
    ),
    term(
      'alternância de cargas; envoltória',
      'Em peças contínuas, o pior caso nem sempre é tudo carregado: aliviar um vão aumenta o momento positivo do vizinho. A envoltória guarda, em cada ponto, o pior esforço de todos os arranjos da sobrecarga.',
    ),
    term(
      'utilização; aproveitamento; governa; porcentagem',
      'A porcentagem ao lado de cada verificação é o que se exige dividido pelo que se permite, já com os coeficientes de segurança. Até 100% atende. A verificação que governa é a mais próxima do limite, ou a que mais o ultrapassa.',
    ),
    term(
      'NBR 6118; norma; NBR 6120',
      'A NBR 6118 rege o projeto de estruturas de concreto, e a NBR 6120 dá as cargas. O Prumo segue as edições de 2026 e 2019, conhecidas por fontes secundárias: confira no texto da ABNT antes de decidir uma obra.',
    ),
  ],
};
