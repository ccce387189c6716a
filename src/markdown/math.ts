export { addMath } from './math/add-math.js';
