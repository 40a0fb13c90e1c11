export { type AlignRuleOption, ChainStyle } from '../../attributes/relative-attributes.js';
export { RelativeContainer } from './relative/relative-container.js';
export {
  BarrierDirection,
  type BarrierStyle,
  type GuideLineStyle,
  LocalizedBarrierDirection,
} from './relative/rules.js';
