// /pavimento: a whole building, or one member of it.
import { building, openedMember, type Opened } from '../../../core/building/index.js';
import type { Report } from '../../../core/report.js';
import { drawBuilding } from '../../../render/members/building/index.js';
import { writeCommand } from '../../syntax/command-spec.js';
import { defineCalculation } from '../command.js';
import { buildingDeclaration } from './declaration.js';
import { soilLinks } from './foundation-options.js';
import { cityLinks } from './frame-options.js';
import { memberLinks, planLink } from './links.js';
import { inputOf, options } from './options.js';
import { drawMember, partsOfBuilding } from './parts.js';
import { asBuilt, isCostly, lastResorts } from './sizes.js';

export { buildingDeclaration } from './declaration.js';
export { editsIn, memberNamedIn, sizeIn, type Edit } from './edit-words.js';
export { edited } from './edits.js';
export { cityNamed, LARGEST_CITIES, slugOf } from './frame-options.js';
export type { BuildingValues } from './options.js';
export { gridOf, onGrid } from './renaming.js';

/** With no `nome`, which a link must not hand on. */
const spec = { ...buildingDeclaration, options };

export const buildingCommand = defineCalculation(buildingDeclaration, {
  calculate(values): Report<Opened> {
    const whole = building(inputOf(values));
    return values.peca ? openedMember(whole, values.peca) : whole;
  },
  draw: ({ detail }) => (detail.opened ? drawMember(detail.opened) : drawBuilding(detail)),
  links: (values, { detail }) =>
    detail.opened
      ? [{ ...planLink(spec, values), featured: true }, ...memberLinks(spec, values, detail)]
      : [
          ...cityLinks(values, writeCommand(spec, values)),
          ...soilLinks(detail, writeCommand(spec, values)),
          ...memberLinks(spec, values, detail),
          planLink(spec, values),
        ],
  parts: ({ detail }) => (detail.opened ? [] : partsOfBuilding(detail)),
  asBuilt: ({ detail }) => asBuilt(detail),
  lastResorts: (values, { detail }) => lastResorts(values, detail),
  isCostly: ({ detail }) => isCostly(detail),
});
