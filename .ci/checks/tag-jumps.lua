-- Jumps to every tag, and counts the jumps that land where the index says that a definition is.
local work = os.getenv("WORK")
vim.o.tags = work .. "/ctags"
vim.o.hidden = true
vim.o.eventignore = "all"

local places, counts = {}, {}
for line in io.lines(work .. "/jsonl") do
  local each = vim.json.decode(line)
  places[table.concat({ each.name, vim.loop.fs_realpath(each.path), each.position.line }, " ")] = true
  if each.importable ~= false then counts[each.name] = (counts[each.name] or 0) + 1 end
end

local landed = 0
for name, count in pairs(counts) do
  -- After :tag, a slash starts a pattern.
  local argument = name:sub(1, 1) == "/" and [[/\V\^]] .. name .. [[\$]] or name
  for nth = 1, count do
    -- Tags in the current file are put first, which would change the numbering.
    if count > 1 then vim.cmd("enew") end
    pcall(vim.cmd, ("silent %dtag %s"):format(nth, vim.fn.escape(argument, '"|')))
    local file = vim.loop.fs_realpath(vim.fn.expand("%")) or ""
    local place = table.concat({ name, file, vim.fn.line(".") }, " ")
    if places[place] then landed = landed + 1 else io.stderr:write("missed: ", name, "\n") end
    places[place] = nil
  end
end
io.stdout:write(landed)
