"""Um arquivo que veio pelo navegador."""

import hashlib
import json
import re
from pathlib import Path

from .._gravar import gravar, nome_livre
from ..erros import ErroBombas
from ..planilha import MAX_BYTES

ANTERIORES = "anteriores"


def impressao(conteudo: object) -> str:
    """Um resumo, para saber depois se o conteúdo ainda é o mesmo."""
    return hashlib.sha256(conteudo if isinstance(conteudo, bytes) else json.dumps(conteudo).encode()).hexdigest()[:16]


def guardar_recebido(pasta: Path, nome: str, conteudo: bytes | None, anexo: str = "") -> tuple[Path, Path | None]:
    """Devolve onde ele ficou e, se tomou o lugar de outro de mesmo nome, onde ficou esse.

    Com o anterior vai uma cópia do arquivo que o acompanha, cujo nome é o dele mais o `anexo`.
    """
    if conteudo is None:
        raise ErroBombas(
            f"{nome} tem mais de {MAX_BYTES // 2**20} MB e não foi enviada. Copie só a tabela para um arquivo novo."
        )
    limpo = Path(re.sub(r'[\x00-\x1f<>:"|?*]', "_", re.split(r"[/\\]", nome)[-1]).strip(".~ ") or "planilha")
    raiz = limpo.stem.encode(errors="replace")[:150].decode(errors="ignore")
    destino, anterior = pasta / f"{raiz}{limpo.suffix[:10]}", None
    if destino.is_dir() or destino.name == ANTERIORES or destino.suffix == ".json":
        destino = nome_livre(destino.with_name(f"{destino.name}_"))  # nunca toma o lugar de um arquivo do curso
    try:
        if destino.exists() and destino.read_bytes() != conteudo:
            anterior = nome_livre(pasta / ANTERIORES / destino.name)
            pares = [(Path(f"{destino}{sufixo}"), Path(f"{anterior}{sufixo}")) for sufixo in {"", anexo}]
            gravar({copia: origem.read_bytes() for origem, copia in pares if origem.exists()})
    except OSError:
        raise ErroBombas(f"Não consegui pôr de lado a versão anterior de {nome}. Feche-a e envie de novo.") from None
    gravar({destino: conteudo}, sobrescrever=True)
    return destino, anterior
