/** Numbers that are plainly no part of a member: dates, prices, addresses, counts of people and of things bought. */
import type { Sentence } from './sentence.js';

const WHOLE = '(?!~,~)#';
const MONTH = '(janeiro|fevereiro|marco|abril|maio|junho|julho|agosto|setembro|outubro|novembro|dezembro)';

/** What a number only names. */
const NUMBERED =
  '(pedido|orcamento|lote|quadra|ginasio|rua|avenida|av|numero|nota|nf|os|obra|turma|grupo|equipe|aula|pagina|pag|slide|capitulo|' +
  'questao|exercicio|item|problema|exemplo|lista|prova|trabalho|apostila|figura|semestre|periodo|versao|revisao r?|etapa|fase|' +
  'torre|unidade|protocolo|codigo|cep|fone|telefone|zap|whats|whatsapp|ramal|br|km|prancha|estudo de caso|tcc|tabela|edicao|folha|contrato|proposta|crea|cau)';

const PEOPLE =
  '(pedreiro|ajudante|servente|peao|homem|cara|filho|filha|colega|engenheiro|fornecedor|vez|duvida|pergunta|coisa|opcao)';

const BOUGHT = '(comprei|compramos|comprou|pedi|pedimos|encomendei|chegou|chegaram|sobrou|sobraram|ganhei|paguei)';
const WARES = '(saco|lata|caminhao|carrinho|milheiro|vara|escora|tabua|pilar|pilares|lajota|eps|tijolo|bloco)';

const ASIDES: readonly string[] = [
  `(?<!(por|cada) )dia (#|#/#|#x#|#mm) (/ #)? (de ${MONTH})?`,
  `# de ${MONTH} (de #)?|${MONTH} (de|/)? 20[0-9][0-9]|(?<!feit[ao]|construid[ao]|batid[ao]|concretad[ao])(em|de|desde|ano|enade) 20[12][0-9] (?!de? (kg|litro|sobrecarga))`,
  '# (hora|hs|hr|hrs|minuto) (de (manha|tarde|noite))?|# h? de (manha|tarde|noite)|(?<=as|amanha|hoje|ate|segunda|terca|quarta|quinta|sexta|sabado|domingo)# h (?!#any|=)',
  '(?<=(segunda|terca|quarta|quinta|sexta|feira|sabado|domingo|amanha|hoje|chega) as?)([5-9]|1[0-8]) (?!m|de (altura|vao))',
  `(?<!(concreto|aco) .{0,2})(custo|paguei|cobrou|cobrando|cobra|por|de|a)? (#reais|# (real|conto|pila|pau)) ((/|por|cada)? (m2|m3|m|kg|peca))?`,
  `(?<=casa|residencial)(numero)? ${WHOLE} (?=,|de (condominio|rua|quadra|ginasio|loteamento|conjunto|vila))`,
  '(?<=residencial)[1-9]0[1-9]|(?<=residencial)[1-9][0-9]0[1-9]',
  '[1-9]graus (?!andar|piso|ordem|vao|lance|laje|e|,|$)',
  `${WHOLE} (lugar|vaga|leito|morador)`,
  `(?<=${BOUGHT}|tenho (?=[2-9][0-9]))${WHOLE} (?=ferro .* (cada #len|laje|viga|pilar))`,
  '(gabarito|resposta|livro|achei|encontrei|obtive|cheguei) (diz|de|e|em|deu|foi|=|as){0,3} (#cm2|#cm2/m)',
  '(exercicio|prova|trabalho|lista|disciplina|materia|aula) de (concreto|concreto-armado|estrutura|fundacao) [1-3] (?==|,)',
  '(figura|fig|tab|item|questao|exercicio|exemplo|capitulo|problema) #',
  '(?<=(chega~|chegou|entreg~|descarreg~|veio) .{0,2})caminhao|caminhao (?=.{0,6} (chegou|chega~|descarreg~|entreg~))',
  'em sacada (?=querendo|pedindo|esperando|de loja)',
  `(somos em?|estamos em|equipe de) ${WHOLE}|tenho ${WHOLE} (?=,|e|em obra|$)`,
  '(?<=^ (atividade|avaliacao|tarefa|estudo|parte|desafio) .{0,2})# (?==|,)',
  '(?<=(tenho|parad[ao]|sobr~|tem|temos) .{0,3})em deposito',
  '(?<=aberto|aberta|frente|vista|virad[ao]|dando)para (jardim|piscina|rua|quintal|varanda|garagem)',
  `(?<=${BOUGHT})${WHOLE} (?=vigota|trelicada|trelica|trilho)`,
  'furo? sp[0-9-]~',
  '(paguei|cobra|cobrou|cobrando|cobraram|gastei) (#|#m|#m2|#m3) ((/|por|cada) (m2|m3|m))?',
  `${NUMBERED} (numero|n)? ${WHOLE} (?!(de|em)? (vao|altura|largura|comprimento|espessura|andar|ferro|degrau|pilar~|estaca|vaos|lado|lance)|x|por|cada|e #)`,
  '(valendo|vale)? (?<!em|sobre|com|tem)# (ponto|pt|pts) (?!de apoio|carga|concentrada)',
  `(?<!para|aguenta|recebe)${WHOLE} ${PEOPLE} (?!#any|ferro|em-cima|=)`,
  `${WHOLE} graus (semestre|periodo|ano|vez)`,
  '(sou|trabalho|mexo|estou) .{0,5} (ha|faz|tem|com) #ano|#ano de (obra|profissao|experiencia|estrada|pedreiro|idade|casad~|formad~)|tenho #ano',
  '(daqui a?|prazo de|faz|ha|faltam|falta|atrasad~|entrega~ .{0,2} em|parad~ .{0,1}) (#dia|#semana|#mes) (?=.{0,30} (vao|#m|#size))',
  `${BOUGHT} (${WHOLE} ${WARES} (?!de? #any)(de cimento|pronta)?|#m3)`,
  '(chega|vem|vir|chegar|encosta) caminhao|caminhao (de (concreto|usina)|betoneira|chega~|vem|ja)',
  '(solo|lote) (de|tem|e|medida)? #size (?=.{0,12} (#size|#list|vaos|vao de #len|#len de vao))',
  '~000 (?=para (custo|obra|investir))',
  '[2-9] x (?=,|$)',
  'balanco de (obra|mes|ano|conta|caixa|material)',
];

export function dropAsides(sentence: Sentence): void {
  for (const phrase of ASIDES) sentence.rewrite(phrase, () => ',');
}
