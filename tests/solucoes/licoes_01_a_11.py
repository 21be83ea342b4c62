"""As soluções dos exercícios das lições 01 a 11."""

from math import atan, hypot, pi, sqrt, tan

import numpy as np
from scipy.optimize import brentq

from .base import CERTAS, CODIGOS, GAMA, M3H, MES, OUTRAS, R3, RHO, A, cruzar, g, resolve, v2g

CERTAS |= {
    1: ["Na de engrenagens, sobe", "mesmos metros", "diminui um pouco"],
    2: ["cai 1 mca, Δh cresce", "10 kPa", "mesmo diâmetro"],
    3: ["Quatro", "Q, N e D", "tão alto"],
    4: ["√3", "corrente", "parece melhor"],
    5: ["potência de eixo é a menor", "perto dos pontos", "Recirculação"],
    6: ["ângulos", "Axial", "Não muda"],
    7: ["carga fica igual", "mantê-lo", "sempre 2 %"],
    8: ["carga da bomba sobe", "32", "Aumentar a rotação"],
    9: ["entre 10 e 20", "consome energia e esquenta", "mais NPSH"],
    10: ["registro do recalque", "3 % abaixo", "Só da altura"],
    11: ["circuito fechado", "kWh/m³", "Aumenta"],
}
CODIGOS |= {
    1: ("rpm*pi/30; D/2*omega; U*U/g", [(0, "rpm*pi*2", "minutos"), (1, "D*omega", "raio"), (2, "U*U/g/2", "o 2")]),
    2: (
        "Q/(pi*(D1/2)**2); V1*(D1/D2)**2; ((p2-p1)/rho + V2*V2/2 - V1*V1/2)/g",
        [
            (0, "Q/pi/D1/D1", "o 4"),
            (2, "(p2-p1)/rho/g", "cinético"),
            (2, "(p2-p1)/rho/g+g*(V2*V2-V1*V1)/2", "parênteses"),
        ],
    ),
    3: (
        "rpm/60; Q/N/D**3; g*H/(N*D)**2",
        [(0, "rpm*pi/30", "rad/s"), (1, "Q*D**3/N", "parênteses"), (2, "H/(N*D)**2", "o g")],
    ),
    4: (
        "3**0.5*I*V; P/V/I/3**0.5; P*P/S",
        [(0, "I*V", "√3"), (1, "3**0.5*V*I/P", "invertida"), (2, "S", "multiplique")],
    ),
    5: (
        "H0-a*q*q; q/60/60; Q*H*g*rho/eta",
        [(1, "q/60", "3600"), (2, "q*H*g*rho/eta", "m³/s"), (2, "Q*H*g*rho*eta", "Divida")],
    ),
    6: (
        "N2/N1*Q1; H1*(Q2/Q1)**2; W1*Q2*H2/Q1/H1",
        [(0, "Q1/N2*N1", "invertida"), (1, "H1*N2/N1/N1", "parênteses"), (2, "W1*H2/H1", "cubo")],
    ),
    7: (
        "m/t/rho; dh+p2/rho/g-p1/rho/g; m*g*H/t/W_m",
        [(0, "m/t", "massa"), (1, "dh+(p1+p2)/rho/g", "sinal"), (1, "(p2-p1)/rho/g", "desnível")],
    ),
    8: (
        "Q/(pi*D*D/4); 8*Q*Q*(K+f*L/D)/(g*pi**2*D**4); h+dz",
        [(0, "Q/pi/D/D", "o 4"), (1, "g*V*V*(K+f*L/D)/2", "parênteses"), (1, "f*L*V*V/D/2/g", "localizadas")],
    ),
    9: (
        "((H0-H_est)/(k+a))**0.5; ((H0-H_est/n)/(a+k/n))**0.5; n*((H0-H_est)/(a+k*n*n))**0.5",
        [
            (1, "((n*H0-H_est)/(k+a))**0.5", "também"),
            (2, "(n*(H0-H_est)/(a+k*n))**0.5", "Q²/n²"),
            (2, "Q_1*n", "perdas"),
        ],
    ),
    10: (
        "p_a/rho/g-p_v/rho/g; 0.5+NPSH_r; h-NPSH_r-0.5-h_t",
        [(0, "p_a/rho/g", "vapor"), (1, "NPSH_r-0.5", "maior"), (2, "h-NPSH_d+h_t", "reduz")],
    ),
    11: ("rho*g*Q*H/eta/eta_motor; t*P*1e-3; c*E", [(0, "eta_motor*rho*g*Q*H/eta", "parênteses"), (1, "t*P", "Wh")]),
}
OUTRAS |= {
    (4, 8): {"x": "%"},
    (10, 3): {"F": "m"},
    (10, 4): {"n": "rpm"},
    (11, 2): {"E": "kWh/m³"},
    (11, 4): {"E": "reais", "prazo": "meses"},
    (11, 8): {"P": "kW"},
}


@resolve(1, 1, ("m", 9, 250))
def _(D, N):
    H = (pi * N * D) ** 2 / g
    return H, {"raio": 4 * H, "sem o 2": H / 2, "em rpm": (30 * N * D) ** 2 / g, "2π": (N * D / 2) ** 2 / g}


@resolve(1, 2, ("cv", 3, 70))
def _(Q, H, h, v, m):
    W = GAMA * Q * H
    return W / h / v / m, {"recebe": W, "multiplicou": W * h * v * m, "Só o": W / h, "média": 3 * W / (h + v + m)}


@resolve(1, 3, ("m", 15, 70))
def _(D, b, beta, N, Q):
    H0, queda = (pi * N * D) ** 2 / g, N * Q / (b * g)
    return H0 - queda / tan(beta), {
        "shutoff": H0,
        "multiplicou": H0 - queda * tan(beta),
        "frente": H0 + queda / tan(beta),
    }


@resolve(1, 4, ("cm", 9, 40))
def _(H, N, x):
    ideal = sqrt(g * H) / (pi * N)
    return ideal / sqrt(x), {"raio": ideal / sqrt(x) / 2, "só se fosse": ideal, "divida": ideal * sqrt(x)}


@resolve(1, 8, ("mm", 90, 270))
def _(N, euler, medida):
    D = sqrt(g * euler(0)) / (pi * N)
    return D, {"medida": sqrt(g * medida(0)) / (pi * N), "sem o 2": D * sqrt(2), "raio": D / 2}


@resolve(1, 9, ("°", 14, 40), ("m", 15, 50), ("N·m", 20, 70))
def _(N, Q, D1, b1, D2, b2, beta):
    Vr, U = Q / (pi * D1 * b1), pi * D2 * N
    H = U * (U - Q / (pi * D2 * b2 * tan(beta))) / g
    T = GAMA * Q * H / (2 * pi * N)
    return [
        (atan(Vr / (pi * D1 * N)), {"raio": atan(pi * D1 * N / Vr), "D₁": atan(Vr / U)}),
        (H, {"shutoff": U**2 / g, "o 2": H / 2}),
        (T, {"braço": 2 * T, "da pá": RHO * Q * U * D2 / 2}),
    ]


@resolve(2, 1, ("m³/h", 2, 12))
def _(mi, mf, t):
    return (mf - mi) / RHO / t, {"inicial": mf / RHO / t, "γ": (mf - mi) / GAMA / t}


@resolve(2, 2, ("mca", 7, 20))
def _(p, v, dh, Q, D1, D2):
    H = (p + v) / GAMA + dh + v2g(Q, D2) - v2g(Q, D1)
    return H, {"sinal": H - 2 * v / GAMA, "desnível": H - dh, "cinético": (p + v) / GAMA + dh}


@resolve(2, 3, ("L/s", 1, 5))
def _(D, d, cd, dp):
    V = sqrt(2 * dp / RHO / (1 - (d / D) ** 4))
    return cd * A(d) * V, {"descarga": A(d) * V, "β⁴": cd * A(d) * sqrt(2 * dp / RHO), "área": cd * A(D) * V}


@resolve(2, 4, ("mm", 20, 33))
def _(D, Q, dp, cd):
    def furo(cd, tubo):
        return brentq(lambda d: cd * A(d) * sqrt(2 * dp / RHO / (1 - (d / tubo) ** 4)) - Q, 0, 0.999 * D)

    assert furo(cd, D) / D <= 0.75
    return furo(cd, D), {"β⁴": furo(cd, np.inf), "descarga": furo(1, D), "raio": furo(cd, D) / 2}


@resolve(2, 8, ("W", 250, 520))
def _(dh, _, Q, p, v):
    Q, p, v = max(zip(Q / 1000, 1000 * p, 1000 * v, strict=True))
    W = Q * (p + v + GAMA * dh)
    return W, {"sinal": W - 2 * Q * v, "desnível": Q * (p + v), "vacuômetro": W - Q * v}


@resolve(2, 9, ("L/s", 1.5, 2.6), ("m", 18, 26), ("%", 38, 80))
def _(m, t, p, v, N, T):
    eta = m / t / RHO * (p + v) / (2 * pi * N * T)
    return [
        (m / t / RHO, {"γ": m / t / GAMA}),
        ((p + v) / GAMA, {"sinal": (p - v) / GAMA, "por ρ": (p + v) / RHO}),
        (eta, {"invertida": 1 / eta, "2π": 2 * pi * eta}),
    ]


@resolve(3, 1, ("", 0.005, 0.05))
def _(D, N, Q):
    C = Q / N / D**3
    return C, {"rpm": C / 60, "rad/s": C / 2 / pi, "raio": 8 * C, "m³/h": C / M3H}


@resolve(3, 2, ("%", 60, 90))
def _(q, h, w):
    return q * h / w, {"invertida": w / q / h}


@resolve(3, 3, ("kN", 0.1, 15))
def _(F, D1, N1, D2, N2):
    p = F * (N2 * D2 / N1 / D1) ** 2
    return p * (D2 / D1) ** 2, {"pressão": p, "torque": p * (D2 / D1) ** 3, "expoente": p * (D2 / D1) ** 2 * N1 / N2}


@resolve(3, 4, ("rpm", 250, 4500))
def _(Dp, N, nup, Dm, num):
    M = N * (Dp / Dm) ** 2
    return M * num / nup, {"quadrado": N * Dp / Dm * num / nup, "Faltou": M, "invertida": M * nup / num}


@resolve(3, 8, ("m", 9, 30))
def _(D, N, Q, curva):
    E = curva(Q / N / D**3) * (N * D) ** 2
    return E / g, {"shutoff": curva(0) * (N * D) ** 2 / g, "quilograma": E, "rad/s": 4 * pi**2 * E / g}


@resolve(3, 9, ("", 2.5, 5), ("", 0.03, 0.2), ("%", 50, 68))
def _(D, N, Q, H, W):
    CH, CW = g * H / (N * D) ** 2, W / RHO / N**3 / D**5
    return [
        (CH, {"o g": CH / g, "rpm": CH / 3600}),
        (CW, {"γ": CW / g, "quinta": CW * D**2}),
        (GAMA * Q * H / W, {"invertida": W / (GAMA * Q * H)}),
    ]


@resolve(4, 1, ("kVA", 0.8, 2.5))
def _(V, i):
    return R3 * V * i, {"Faltou": V * i, "fator 3": 3 * V * i}


@resolve(4, 2, ("W", 300, 1500))
def _(P, V, i):
    return P**2 / (R3 * V * i), {"ativa;": P, "√3": P**2 / (V * i), "dividiu": R3 * V * i}


@resolve(4, 3, ("%", 30, 60))
def _(eta, cos, motor):
    return eta * cos / motor, {"invertida": eta * motor / cos, "conjunto": eta * cos}


@resolve(4, 4, ("A", 3, 80))
def _(Q, H, eta, V, m, cos):
    i = GAMA * Q * H / (eta * m * cos * R3 * V)
    return i, {"√3": i * R3, "fator de": i * cos, "do motor": i * m, "da bomba": i * eta}


@resolve(4, 8, ("kW", 0.8, 4))
def _(nominal, W, eta, cos):
    x = 100 * W / nominal
    return 100 * W / eta(x), {"cos φ": 100 * W / cos(x), "divida": W * eta(x) / 100}


@resolve(4, 9, ("", 0.7, 0.85), ("kvar", 1, 6), ("%", 50, 75))
def _(V, i, P, motor, Wf):
    S = R3 * V * i
    return [
        (P / S, {"Faltou": P / V / i, "fator 3": P / 3 / V / i}),
        (P * tan(np.arccos(P / S)), {"catetos": S - P, "hipotenusa": hypot(S, P)}),
        (Wf / P / motor, {"conjunto": Wf / P, "cos φ": Wf * S / P**2}),
    ]


@resolve(5, 1, ("W", 400, 2800))
def _(Q, H, eta):
    W = GAMA * Q * H
    return W / eta, {"hidráulica": W, "Divida": W * eta, "m³/h": W / eta / M3H}


@resolve(5, 2, ("m³/h", 9, 16))
def _(b, a):
    raiz = b / a * M3H
    return 0.6 * raiz, {"melhor": raiz / 2, "inferior": raiz / 4, "derivada": 1.2 * raiz}


@resolve(5, 3, ("m", 15, 38))
def _(H0, Q1, H1, Q2, H2, Q):
    return np.polyval(np.polyfit([0, Q1, Q2], [H0, H1, H2], 2), Q), {"reta": np.interp(Q, [Q1, Q2], [H1, H2])}


@resolve(5, 4, ("kW", 4, 12))
def _(H0, a, e, Q, r):
    melhor, fim = (GAMA * q * (H0 - a * (q / M3H) ** 2) for q in (Q, 1.2 * Q))
    W = fim / (0.96 * e)
    return W * (1 + r), {"dimensionou": melhor / e * (1 + r), "Faltou": W, "hidráulica": fim * (1 + r)}


@resolve(5, 8, ("kW", 3, 7))
def _(Q, H, eta):
    W, e = GAMA * Q * H(Q / M3H), eta(Q / M3H) / 100
    return W / e, {"hidráulica": W, "shutoff": GAMA * Q * H(0) / e, "Divida": W * e}


@resolve(5, 9, ("m³/h", 8, 12), ("m", 20, 38), ("kW", 0.8, 2))
def _(H0, a, b, c):
    q = b / c / 2
    H = H0 - a * q**2
    W, eta = GAMA * q * M3H * H, b**2 / (400 * c)
    return [
        (q * M3H, {"zero": 2 * q * M3H}),
        (H, {"shutoff": H0}),
        (W / eta, {"hidráulica": W, "m³/s": W / eta / M3H}),
    ]


@resolve(6, 1, ("m", 7, 36))
def _(H, N1, N2):
    x = N2 / N1
    return H * x * x, {"vazão": H * x, "potência": H * x**3, "invertida": H / x / x}


@resolve(6, 2, ("kW", 0.6, 45))
def _(W, D1, N1, D2, N2):
    n, d = N2 / N1, D2 / D1
    return W * n**3 * d**5, {"usinado": W * (n * d) ** 3, "N²": W * n**2 * d**5, "Faltou": W * d**5}


@resolve(6, 3, ("", 0.2, 2.5))
def _(Q, H, N):
    x = N * sqrt(Q) / H**0.75
    G = g**0.75
    return 2 * pi * x / G, {"rev/s": x / G, "em rpm": 60 * x / G, "o g": 2 * pi * x, "métrica": 60 * x}


@resolve(6, 4, ("mm", 220, 620))
def _(D, N, Q1, H1, Q2, H2):
    q, h = Q2 / Q1, H2 / H1
    return D * sqrt(q / sqrt(h)), {
        "acerta a vazão": D * q ** (1 / 3),
        "acerta a carga": D * sqrt(h),
        "invertida": D * sqrt(q * sqrt(h)),
    }


@resolve(6, 8, ("m", 9, 28))
def _(N1, Q, N2, curva):
    x, q = N2 / N1, Q / M3H
    return x * x * curva(q / x), {"só a carga": x * x * curva(q), "homólogo": curva(q / x), "N²": x * curva(q / x)}


@resolve(6, 9, ("L/s", 30, 300), ("m", 14, 100), ("kW", 5, 400))
def _(D1, N1, eta, Q, H, D2, N2):
    n, d, W = N2 / N1, D2 / D1, GAMA * Q * H / eta
    return [
        (Q * n * d**3, {"D³": Q * n * d * d, "Faltou": Q * d**3}),
        (H * (n * d) ** 2, {"rotação": H * n * d * d, "diâmetro": H * n * n * d}),
        (W * n**3 * d**5, {"hidráulica": eta * W * n**3 * d**5, "modelo": W}),
    ]


@resolve(7, 1, ("W", 450, 1250))
def _(W, gama):
    x = gama / 9.80665 / RHO
    return W * x, {"não muda": W, "invertida": W / x, "por g": W * x / g}


@resolve(7, 2, ("L/s", 1, 45))
def _(Q, d, n):
    return Q * n * d**3, {"D³": Q * n * d * d, "N²": Q * n * n * d**3, "invertida": Q / n / d**3}


@resolve(7, 3, ("%", 30, 80))
def _(m, t, p, v, dh, P, V, i):
    W, trocada = (m / t * (dp / RHO + g * dh) for dp in (p + v, p - v))
    eixo = P**2 / (R3 * V * i)
    return W / eixo, {"√3": W * V * i / P**2, "ativa": W / P, "sinal": trocada / eixo}


@resolve(7, 4, ("kg", 20, 150))
def _(m, um, ut, r):
    return hypot(um, um, m * ut) / r, {
        "quadratura": (um + um + m * ut) / r,
        "duas": hypot(um, m * ut) / r,
        "cronômetro": hypot(um, um) / r,
    }


@resolve(7, 8, ("%", 50, 66))
def _(_, Q, H, W):
    eta = GAMA * Q / 1000 * H / W
    assert eta.argmax() == 2
    return eta[2], {"maior vazão": eta[Q.argmax()], "maior carga": eta[H.argmax()], "ponto 2": eta[1]}


@resolve(7, 9, ("W", 200, 750), ("%", 0.7, 2), ("W", 3, 20))
def _(m, t, um, ut, H, uH):
    W, r = m * g * H / t, hypot(um / m, um / m, ut / t)
    return [
        (W, {"o g": m * H / t}),
        (r, {"quadratura": hypot(um, um) / m + ut / t, "duas": hypot(um / m, ut / t)}),
        (W * hypot(r, uH / H), {"quadratura": W * r + W * uH / H, "carga": W * r}),
    ]


@resolve(8, 1, ("m", 7, 55))
def _(Q, dz, L, D, f, K):
    h = (f * L / D + K) * v2g(Q, D)
    return dz + h, {"estática": h, "localizadas": dz + f * L / D * v2g(Q, D), "o 2": dz + 2 * h}


@resolve(8, 2, ("m³/h", 6, 17))
def _(H0, a, h, k):
    def Q(h, k):
        return cruzar(lambda q: H0 - a * q * q - h - k * q * q)

    return Q(h, k), {"Faltou a": Q(0, k), "perdas": Q(h, 0), "sinal": Q(-h, k)}


@resolve(8, 3, ("L/s", 1, 13))
def _(dz, L, D, f, K):
    livre = A(D) * sqrt(2 * g * dz)
    return livre / sqrt(f * L / D + K), {"localizadas": livre / sqrt(f * L / D), "sem perdas": livre}


@resolve(8, 4, ("", 20, 270))
def _(H0, a, h, k, Q, s, D):
    def K(Q, k):
        return (H0 - h - (a + k) * (Q / M3H) ** 2) / v2g(Q, D)

    return K(Q, k), {"de projeto": K(s * Q, k), "descontar": K(Q, 0), "metros": K(Q, k) * v2g(Q, D)}


@resolve(8, 8, ("m", 12, 42))
def _(Q, B, S):
    q, aberto = Q / M3H, brentq(lambda x: B(x) - S(x), 0, 38)
    return B(q) - S(q), {"toda": B(q), "estática": B(q) - S(0), "subiu": B(q) - B(aberto)}


@resolve(8, 9, ("m", 3, 16), ("m³/h", 24, 50), ("kW", 2, 6.5))
def _(H0, a, h, L, D, f, K, eta):
    def perda(q):
        return (f * L / D + K) * v2g(q * M3H, D)

    Q = cruzar(lambda q: H0 - a * q * q - h - perda(q))
    W = GAMA * Q * (h + perda(Q / M3H))
    return [
        (perda(30), {"localizadas": f * L / D * v2g(30 * M3H, D), "sistema": perda(30) + h}),
        (Q, {"perdas": sqrt((H0 - h) / a) * M3H, "estática": cruzar(lambda q: H0 - a * q * q - perda(q))}),
        (W / eta, {"desnível": GAMA * Q * h / eta, "Divida": W * eta}),
    ]


@resolve(9, 1, ("m³/h", 8, 17))
def _(H0, a, h, k):
    def Q(bomba):
        return cruzar(lambda q: bomba(q) - h - k * q * q)

    return Q(lambda q: 2 * (H0 - a * q * q)), {
        "uma bomba": Q(lambda q: H0 - a * q * q),
        "só o shutoff": Q(lambda q: 2 * H0 - a * q * q),
        "paralelo": Q(lambda q: H0 - a * (q / 2) ** 2),
    }


@resolve(9, 2, ("m³/h", 7, 17))
def _(H0, a, h, k):
    def Q(divisor):
        return cruzar(lambda q: H0 - a * q * q / divisor - h - k * q * q)

    return Q(4), {"dobro": 2 * Q(1), "cada bomba": Q(4) / 2, "Q²/2": Q(2)}


@resolve(9, 3, ("%", 45, 75))
def _(Qa, ea, Qb, eb):
    ponderada = np.average([ea, eb], weights=[Qa / ea, Qb / eb])
    return ponderada, {"simples": (ea + eb) / 2, "peso": np.average([ea, eb], weights=[Qa, Qb]), "multiplicam": ea * eb}


@resolve(9, 4, ("m", 7, 28))
def _(Ha, a, Hb, b, k):
    return Hb - k * (Ha - Hb) / a, {"de B": Hb, "shutoff de A": Ha, "subtraem": Hb + k * (Ha - Hb) / a}


@resolve(9, 8, ("m³/h", 28, 50))
def _(Qb, A, B):
    Qa = brentq(lambda q: A(q) - B(Qb / M3H), 0, 38) * M3H
    return Qa + Qb, {"só a vazão": Qa, "série": 2 * Qb}


@resolve(9, 9, ("m³/h", 8, 13), ("m", 5, 20), ("kW", 1.5, 3))
def _(Ha, a, Hb, b, h, k, ea, eb):
    q = cruzar(lambda q: Ha - a * q * q + Hb - b * q * q - h - k * q * q) / M3H
    A, B, peso = Ha - a * q * q, Hb - b * q * q, GAMA * q * M3H
    return [
        (q * M3H, {"só com A": sqrt((Ha - h) / (a + k)) * M3H, "inteiras": sqrt((Ha + Hb - h) / (a + k)) * M3H}),
        (B, {"conjunto": A + B, "meio": (A + B) / 2}),
        (peso * (A / ea + B / eb), {"hidráulica": peso * (A + B), "multiplicam": peso * (A + B) / ea / eb}),
    ]


@resolve(10, 1, ("cm", 100, 600))
def _(npsh, perda, atm, vapor):
    z = atm - vapor - perda - npsh - 0.5
    return z, {"Faltou a margem": z + 0.5, "somada": z + 1, "perda": z + perda, "vapor": z + vapor}


@resolve(10, 2, ("m", 2, 12))
def _(rho, pv, pa, z, perda):
    npsh = (pa - pv) / (rho * g) + z - perda
    return npsh, {"sinal": npsh - 2 * z, "vapor": pa / (rho * g) + z - perda, "margem": npsh - 0.5}


@resolve(10, 3, ("m³/h", 7, 17))
def _(n, c, k, z, h):
    def Q(margem=0.5, k=k, z=z):
        return cruzar(lambda q: h - z - k * q * q - n - c * q * q - margem)

    return Q(), {"margem": Q(margem=0), "perda": Q(k=0), "sinal": Q(z=-z)}


@resolve(10, 4, ("rpm", 600, 2400))
def _(Q, npsh, S):
    N, sem_margem, sem_g = (S * E**0.75 / sqrt(Q) / (2 * pi) for E in (g * (npsh - 0.5), g * npsh, npsh - 0.5))
    return N, {"margem": sem_margem, "o g": sem_g, "2π": 2 * pi * N}


@resolve(10, 8, ("m", 2, 6))
def _(Q, h, npsh, perda):
    z = h - npsh(Q / M3H) - perda(Q / M3H) - 0.5
    return z, {"margem": z + 0.5, "perda": z + perda(Q / M3H)}


@resolve(10, 9, ("m", 2, 8), ("m", 4, 9), ("m", 3, 10))
def _(rho, pv, pm, atm, h, perda, H, sigma):
    sobra = (pm + atm - pv) / (rho * g) - perda
    fundo = sigma * H + 0.5 - sobra
    return [
        (
            sobra + h,
            {"atmosfera": sobra + h - atm / (rho * g), "afogada": sobra - h, "vapor": sobra + h + pv / (rho * g)},
        ),
        (sigma * H, {"margem": sigma * H + 0.5}),
        (fundo, {"margem": fundo - 0.5, "descer": fundo - h}),
    ]


@resolve(11, 1, ("reais", 1500, 120_000))
def _(Q, H, e, m, t, tarifa):
    C = GAMA * Q * H * t * tarifa
    return C / e / m, {"do motor": C / e, "da bomba": C / m, "hidráulica": C}


@resolve(11, 2, ("kWh/m³", 0.08, 0.5))
def _(H, e, m):
    return GAMA * H / e / m, {"os dois": GAMA * H, "do motor": GAMA * H / e}


@resolve(11, 3, ("rpm", 2000, 3500))
def _(N, H0, a, h, k, Q):
    q, aberta = Q / M3H, cruzar(lambda q: H0 - h - (a + k) * q * q)
    x = brentq(lambda x: x * x * (H0 - a * (q / x) ** 2) - h - k * q * q, 0.1, 2)
    return N * x, {"proporcional": N * Q / aberta, "shutoff": N * sqrt((h + k * q * q) / H0)}


@resolve(11, 4, ("meses", 2, 48))
def _(Q, H1, e1, H2, e2, motor, inversor, t, tarifa, preco):
    def prazo(carga):
        return MES * preco / (GAMA * Q * carga * t * tarifa)

    poupada = H1 / e1 - H2 / e2 / inversor
    return prazo(poupada / motor), {
        "próprio": prazo((H1 / e1 - H2 / e2) / motor),
        "do motor": prazo(poupada),
        "inteira": prazo(H1 / e1 / motor),
    }


@resolve(11, 8, ("reais", 4000, 27_000))
def _(Q, t, tarifa, registro, inversor):
    antes, depois = (1000 * curva(Q / M3H) * t * tarifa for curva in (registro, inversor))
    return antes - depois, {"inteira": antes, "diferença": depois}


@resolve(11, 9, ("kW", 3.5, 7), ("rpm", 2000, 3200), ("kW", 1.5, 4.5))
def _(N, H0, a, h, k, Q, e, motor, inversor):
    q = Q / M3H
    antes, depois = (GAMA * Q * H / e / motor for H in (H0 - a * q * q, h + k * q * q))
    x = brentq(lambda x: x * x * (H0 - a * (q / x) ** 2) - h - k * q * q, 0.1, 2)
    return [
        (antes, {"curva dela": depois, "do motor": antes * motor}),
        (N * x, {"proporcional": N * Q / cruzar(lambda q: H0 - h - (a + k) * q * q), "raiz": N * x * x}),
        (depois / inversor, {"perdas": depois, "cubo": antes * x**3 / inversor}),
    ]
