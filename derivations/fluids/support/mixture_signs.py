"""How the quantities of a mixture's equation of state are written."""

MIXTURE_SIGNS = {
    "N": ("N", "the sum of the amounts, 1 mol"),
    "V_ideal": (r"V_\mathrm{id}", "the ideal gas's volume; the volume V is Z times it"),
    "Z": ("Z", "compressibility factor"),
    "kij": ("k_{ij}", "interaction parameter"),
}

CUBIC_SIGNS = {
    "a_mix": ("a", "the attraction parameter"),
    "b_mix": ("b", "the covolume"),
    "sqrt_a": (r"\sqrt{a_i}", "the root of a component's attraction parameter"),
    "sqrt_a_c": (
        r"\sqrt{{a_c}_i}",
        "the root of a component's attraction parameter at its critical temperature",
    ),
    "covolume": ("b_i", "a component's covolume"),
    "A_star": ("A", "the reduced attraction parameter"),
    "B_star": ("B", "the reduced covolume"),
    "Tr_gas": ("{T_r}_i", "a component's reduced temperature"),
    "sqrt_Tr": (r"\sqrt{{T_r}_i}", "the root of a component's reduced temperature"),
    "inverse_Tc": ("({T_c}_i)^{-1}", "one over a component's critical temperature"),
    "inverse_sqrt_Tc": ("({T_c}_i)^{-1/2}", "one over the root of a component's critical temperature"),
}

# Steps on the way: a cubic's own results read better with these written out.
TERM_SIGNS = {
    "repulsion_term": (r"\Phi_\mathrm{rep}", "how repulsion depends on the volume"),
    "attraction_term": (r"\Phi_\mathrm{att}", "how attraction depends on the volume"),
    "packing_fraction": (r"\eta", "packing fraction"),
}

# Other topics give these labels other meanings. So a module takes them late, and no importer inherits them.
OUTPUT_SIGNS = {
    "phi": (r"\varphi_i", "fugacity coefficient"),
    "ln_phi": (r"\ln\varphi_i", "the logarithm of the fugacity coefficient"),
    "y": ("y_i", "mole fraction"),
}
