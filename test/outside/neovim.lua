-- Follows the manual's set-up, and prints what the editor then shows.
local function answer(method, line, character, more)
  local params = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = line, character = character } }
  local _, response = next(vim.lsp.buf_request_sync(0, method, vim.tbl_extend('force', params, more or {}), 20000))
  return response.result
end

vim.cmd 'filetype on'
vim.cmd.edit 'src/main.coffee'
assert(vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 end), 'no diagnostic came')
local first = vim.diagnostic.get(0)[1]
local shown = { marked = vim.api.nvim_buf_get_text(0, first.lnum, first.col, first.end_lnum, first.end_col, {})[1] }
shown.hover = answer('textDocument/hover', 2, 0).contents.value

vim.api.nvim_buf_set_lines(0, 3, 4, false, { 'size.' })
shown.members = vim.tbl_map(function(item) return item.label end, answer('textDocument/completion', 3, 5).items)
vim.api.nvim_buf_set_lines(0, 3, 4, false, {})
assert(vim.wait(30000, function() return #vim.diagnostic.get(0) == 0 end), 'the diagnostic stayed')

vim.lsp.util.apply_workspace_edit(answer('textDocument/rename', 2, 8, { newName = 'double' }), 'utf-16')
vim.cmd 'silent wall'
io.stdout:write(vim.json.encode(shown))
