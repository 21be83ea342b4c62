"""O formulário da lição 14: o catálogo que o estudante traz, diante do serviço que ele pede."""

from ._formulario import catalogo
