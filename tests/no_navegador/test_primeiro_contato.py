"""Quem abre uma lição pela primeira vez e mexe nela, no JupyterLab e na aula projetada."""

import re
import sys

from apoio import LICOES
from navegador import SESSAO, executar_tudo, servidor
from playwright.sync_api import expect
from slides import abrir


def test_shift_enter_antes_de_executar_a_licao_e_depois_de_trocar_um_dado(pagina, laboratorio):
    pagina.set_viewport_size({"width": 1400, "height": 6000})
    pagina.goto(re.sub(r"/lab.*\?", f"/lab/tree/notebooks/{LICOES[10].name}?", laboratorio[0]))
    pagina.wait_for_function(f"{SESSAO}?.session?.kernel?.status == 'idle'")
    celula = pagina.locator(".jp-CodeCell", has_text="p_atm, p_vac").first
    saida = celula.locator(".jp-OutputArea")
    celula.locator(".cm-content").press("Shift+Enter")
    expect(saida).to_have_text(re.compile(r"^\s*Esta lição ainda não foi executada.*▶▶.*volte a esta\.\s*$"))
    executar_tudo(pagina)
    celula.locator(".cm-line", has_text="V_e = 2").click()
    pagina.keyboard.press("End")
    pagina.keyboard.type("\nV_e = 4")
    pagina.keyboard.press("Shift+Enter")
    expect(saida).to_contain_text(re.compile(r"5\D*,\D*48"))  # 45 660/9790 + 4²/19,62


def test_a_tecla_c_mostra_o_codigo_do_slide(pagina, tmp_path):
    with servidor([sys.executable, "-m", "bombas", "aula", "10"], tmp_path) as endereco:
        abrir(pagina, endereco)
        passo, codigo = pagina.locator("[data-codigo*='p_atm, p_vac']").first, pagina.locator("#aula-codigo")
        for _ in range(80):
            if passo.is_visible():
                break
            pagina.keyboard.press("ArrowRight")
        expect(codigo).to_be_hidden()
        pagina.keyboard.press("c")
        expect(codigo).to_be_visible()
        expect(codigo).to_contain_text("p_e = p_atm + p_vac")
        pagina.keyboard.press("Escape")
        expect(codigo).to_be_hidden()
