"""O formulário da lição 07: da planilha da bancada ao relatório."""

from ._envio import Envio
from ._laboratorio import laboratorio
