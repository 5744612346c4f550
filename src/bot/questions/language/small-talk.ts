/** What people say around a request: the words that only ask for it, and the subjects that they chat about. */

/** `~` is any ending. A word of one of these lists is tried alone, so one expression serves for all of them. */
function wordList(words: string): (term: string) => boolean {
  const pattern = new RegExp(`^(?:${words.trim().split(/\s+/).join('|').replaceAll('~', '[a-z]*')})$`);
  return (term) => pattern.test(term);
}

/** Asking for a result, and the results that are asked for. They say nothing of how a member is made. */
const isOfAsking = wordList(`
  resolv~ resolu~ consig~ conseg~ dev[oe] deveria ped[eii]~ pens~ sab~ fal[aeo]~ diz~ dig[ao] mostr~ vej~ ach[aeo]~ obt[ei]~ inform~
  indic~ suger~ sugest~ recomend~ especific~ defin~ escolh~ avali~ confirm~ calcul~ dimension~ detalh~ desenh~ lanc[aeo]~ trac[ae]
  esboc~ classif~ apresent~ forne[cr]~ admit~ adot~ supon~ aplic~ solicit~ ajud~ explic~ pergunt~ respo~ list~ monte monto arm[aeo]~
  aguent~ bast[ao]~ prest[ao]~ rol[ao] liber[aeo]~ alcanc~ cheg[aeo]~ venc~ cab[ei]~ fic[aoq]~ vem ir ha faz~ fiz ter~ tenh~ sej~ ser~
  possu~ atu[ao]~ carreg~ descarreg~ transmit~ peg[ao]~ lev[ao]~ desc[ei]~ ger[ao] result~ soma~ mand~ compr~ encomend~ cort[aeo] ench[eo]~ bat[eo]~
  dad[ao] sistema opc~ alternativa soluc~ materia~ quantidade consumo capacidade linha neutra longitudinal principal complet[ao] inteir[ao]
  diagrama envoltoria metodo criterio imediat[ao] diferid[ao] fissuracao inercia biela deformacao necessidade viave~ viabilidade preliminar
  corret[ao] adequad[ao] leve fin[ao] gross[ao] alt[ao] baix[ao] verticai vertical horizontal horizontai comum final seguinte conforme
  vari[ao]s? catalogo enquanto faco peco usinado depois antes mim quem cuj[ao] afinal logo sempre tanto bastante novamente alem abaixo figura enunciado tabelad[ao] faixa posicao
`);

const PEOPLE = `
  pai mae filh[ao] irmao? sogr[ao] cunhad[ao] prim[ao] ti[ao] vo avo net[ao] sobrinh[ao] genro nora esposa marido mulher noiv[ao]
  namorad[ao] familia compadre comadre soci[ao] colega patrao patroa don[ao] cliente fregue~ vizinh[ao] rapaz moc[ao] menin[ao] gur[i]a?
  pedreiro servente ajudante peao carpinteiro armador ferreiro serralheiro empreiteiro construtora? encarregado engenheir[ao] arquitet[ao]
  calculista estagiari[ao] fiscal vendedora? fornecedor fabricante representante concorrente motorista gerente professora? orientadora? monitor
`;
const MONEY = `
  custo orcament~ orc[aeo]~ cotacao dinheir~ grana bolso banco financiamento parcela cartao pix boleto salario divida conta promocao
  desconto frete entreg~ pag[aou]~ cobr[aeo] cobrando cobrou econom~ car[ao] vend[eia]u? vendendo oferec~ ofere~ sobr[ao]u sobraram
`;
const STUDY = 'prova faculdade semestre tcc apostila gabarito concurso estagio curso exercicio trabalho planilha ftool';
const ROUTINE = `
  hoje hj ontem amanha cedo tarde noite semana feira segunda terca quarta quinta sexta sabado domingo feriado feria ferias natal
  chuva chov~ calor frio cafe celular internet sinal bateria pressa urgen~ atras[ao]~ correria deus sonho medo duvida leig[ao] desculp~
  oxe bah tche uai mano egua vei mermao galera blz beleza prezado att pint~ cor
`;

const isOfLife = wordList([PEOPLE, MONEY, STUDY, ROUTINE].join(' '));

/** Whoever speaks of what they did or how they are is telling of themselves. */
const OF_ONESELF = /^(?:sou|fui|vi|li|moro|[a-z]{3,}(?:ei|amo))$/;

/** Whether some terms tell of people, money, study or the day, and not of a structure. */
export const isSmallTalk = (terms: string): boolean =>
  terms.split(' ').some((term) => isOfLife(term) || OF_ONESELF.test(term));

/** Words that join others, and the names of members, measures and results, which any request has. */
const isEmpty = wordList(`
  .{0,2} com sem nao por para que mas mais ate sob sobre entre como qual quanto esse esta isso isto ele ela dele dela nele nela mesm[ao]
  tambem agora entao ainda assim tipo caso for fosse sao era foi tem temos tiver vai vou vamos quer~ gostaria dar dao deu ver pode
  precisa passa usar colocar recebe verificar comparar concretar constru~ cert[ao] bo[am] melhor ideal suficiente seguro tranquilo possivel
  tudo tod[ao]s? outr[ao] cada apenas muito pouco maior menor grande pequeno nov[ao] porque onde alias sim obra projeto estrutura casa salao
  peca comodo laje vigas? pilar~ vigota trelica nervura capa malha estaca degrau lance concreto~ aco ferro armadura estribo adicional
  vao altura largura comprimento espessura medida secao area carga sobrecarga uso momento cortante reacao flecha flexao esforco negativo
  positivo maximo minimo limite admissivel resistente total barato tabela norma direcao caracteristico dominio mrd asw els elu
`);

/** A word that tells something which a bare request does not. */
export const isTelling = (term: string): boolean =>
  /^[a-z-]+$/.test(term) && !isEmpty(term) && !isOfAsking(term) && !isOfLife(term);
