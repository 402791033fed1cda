/** In GeV, rounded as top and stop analyses use it for the invisible mass of mT2(bb) and amT2. */
export const W_MASS = 80.4;
