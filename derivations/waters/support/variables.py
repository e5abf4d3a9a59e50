"""The amounts and fractions that the solubility model is written in."""

from gassol_derive import EACH, Variable

nacl = Variable("nacl", "mol/kg", "molality of NaCl")
water = Variable("water", "mol", "amount of water")
salt = Variable("salt", "mol", "amount of NaCl")
n = Variable("n", "mol", "amount of dissolved gas", EACH)
x = Variable("x", "1", "mole fraction in the liquid, salt-free", EACH)

y = Variable("y", "1", "mole fraction in the wet gas", EACH)
y_water = Variable("y_water", "1", "mole fraction of water in the wet gas")
z = Variable("z", "1", "mole fraction in the dry gas", EACH)
dense = Variable("dense", "1", "where the cubic has three roots: 1 for the liquid one, 0 for the vapour")
