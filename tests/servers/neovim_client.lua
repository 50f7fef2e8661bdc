-- Types into the open file, takes the first quick fix of each diagnostic, and saves.
local function diagnostics(count)
  assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == count end, 20), "not " .. count .. " diagnostics")
  return vim.diagnostic.get(0)
end

local function correct()
  local client = vim.lsp.start_client({ cmd = vim.fn.json_decode(vim.env.SERVER), root_dir = vim.fn.getcwd() })
  vim.lsp.buf_attach_client(0, client)
  vim.ui.select = function(actions, _, choose) choose(actions[1]) end
  diagnostics(2)
  vim.api.nvim_buf_set_lines(0, -1, -1, true, { "", "It is 😀 nessesary." })
  for left = 3, 1, -1 do
    local first = diagnostics(left)[1]
    vim.api.nvim_win_set_cursor(0, { first.lnum + 1, first.col })
    vim.lsp.buf.code_action()
  end
  diagnostics(0)
  vim.cmd("write")
end

local succeeded, problem = pcall(correct)
io.stderr:write(tostring(problem))
vim.cmd(succeeded and "quit" or "cquit")
