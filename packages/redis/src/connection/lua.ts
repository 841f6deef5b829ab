/** Lua functions for the scripts of both sides. */
export const BASICS = `
-- Fails unless Redis is recent enough and the key is a stream or free. Returns whether it exists.
local function check(key)
  if not redis.REDIS_VERSION_NUM then
    error({err = 'MILLRACE the server is older than Redis 7.0'})
  end
  local kind = redis.call('TYPE', key).ok
  if kind ~= 'stream' and kind ~= 'none' then
    error({err = 'MILLRACE the key "' .. key .. '" holds a ' .. kind .. ', not a stream (WRONGTYPE)'})
  end
  return kind == 'stream'
end

local function record(list)
  local result = {}
  for i = 1, #list, 2 do result[list[i]] = list[i + 1] end
  return result
end

local function records(lists)
  for i, list in ipairs(lists) do lists[i] = record(list) end
  return lists
end
`;

/** Lua passes fewer than 8,000 arguments to a command. */
export const MAX_FIELDS = 3900;
