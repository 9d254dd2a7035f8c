-- Tries each feature through Neovim's own commands. See editors.sh for the files.
local function await(what, condition)
  assert(vim.wait(60000, condition, 20), "Neovim: no " .. what)
  io.stdout:write("Neovim: ", what, "\n")
end

local function open(file)
  vim.cmd("silent hide edit " .. file)
  assert(vim.wait(60000, function() return next(vim.lsp.buf_get_clients()) ~= nil end, 20))
end

local function text(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n")
end

local function window_shows(words)
  return function()
    for _, window in ipairs(vim.api.nvim_list_wins()) do
      if text(vim.api.nvim_win_get_buf(window)):find(words, 1, true) then return true end
    end
  end
end

open("program.scm")
vim.fn.cursor(3, 8)
vim.cmd("normal K")
await("hover", window_shows("Counts "))
vim.fn.cursor(3, 18)
vim.cmd("normal gs")
await("signature help", window_shows("(t:tally-add! tally obj [k])"))

local position = { line = 2, character = #vim.fn.getline(3) }
local params = { textDocument = vim.lsp.util.make_text_document_params(), position = position }
local _, reply = next(vim.lsp.buf_request_sync(0, "textDocument/completion", params, 60000))
vim.lsp.util.apply_text_edits({ reply.result.items[1].textEdit }, vim.fn.bufnr(), "utf-16")
await("completion", function() return vim.fn.getline(3):find("votes t:tally%-min$") ~= nil end)

vim.fn.cursor(3, 8)
vim.cmd("normal gd")
await("go-to-definition", function()
  return vim.fn.expand("%:t") == "srfi-999.html" and vim.fn.getline("."):find("(tally-add!", 1, true) ~= nil
end)

vim.ui.select = function(items, _, choose) choose(items[1]) end
for _, case in ipairs({ { "srfi-999.html", "a a new" }, { "spec.scm", "(name. " } }) do
  local file, fault = unpack(case)
  open(file)
  local line = vim.fn.search([[\V]] .. fault)
  local function has_finding() return #vim.diagnostic.get(0, { lnum = line - 1 }) > 0 end
  await("finding in " .. file, has_finding)
  vim.cmd("normal ga")
  await("quick fix in " .. file, function() return not text(0):find(fault, 1, true) and not has_finding() end)
  vim.lsp.buf.document_symbol()
  await("outline of " .. file, window_shows("[Function] tally-count"))
  vim.cmd("lclose | cclose")
end
vim.cmd("qall!")
