import { BASICS } from '../connection/lua';

/**
 * Takes `maxLag` (0 for none), whether to trim, and entries, each as its length and then its names and values.
 * Appends as many as there is room for, and returns how much room there was. With no entries, it only asks.
 */
export const APPEND = `${BASICS}
local key, maxLag, trims = KEYS[1], tonumber(ARGV[1]), ARGV[2] == 'true'
local groups = check(key) and (maxLag > 0 or trims) and records(redis.call('XINFO', 'GROUPS', key)) or {}

local function countUnread(group, limit)
  return #redis.call('XRANGE', key, '(' .. group['last-delivered-id'], '+', 'COUNT', limit)
end

-- Redis has no lag for a group that started in mid-stream or has a deleted entry ahead. After a trim or a
-- restart it may have one that is too high for good.
local function roomOf(group)
  if countUnread(group, 1) == 0 then return maxLag end
  local room = maxLag - math.min(group.lag or math.huge, redis.call('XLEN', key))
  if group.lag then return room end
  -- Counting holds up the server, so it stops at a bound, which then stands for maxLag.
  local bound = math.min(maxLag, 1000)
  return math.max(room, bound - countUnread(group, bound))
end

local function padded(id)
  return (id:gsub('%d+', function(digits) return ('0'):rep(20 - #digits) .. digits end))
end

local function trim()
  local oldest
  for _, group in ipairs(groups) do
    local needed = redis.call('XPENDING', key, group.name, '-', '+', 1)[1]
    for _, id in ipairs({group['last-delivered-id'], needed and needed[1]}) do
      if not oldest or padded(id) < padded(oldest) then oldest = id end
    end
  end
  if oldest then redis.call('XTRIM', key, 'MINID', '~', oldest) end
end

local room = 2147483647
if maxLag > 0 then
  for _, group in ipairs(groups) do room = math.max(0, math.min(room, roomOf(group))) end
end
local at = 3
for _ = 1, room do
  if at > #ARGV then break end
  local last = at + ARGV[at]
  redis.call('XADD', key, '*', unpack(ARGV, at + 1, last))
  at = last + 1
end
-- Last: once a script has written, Redis lets it go on past its memory limit.
if trims then trim() end
return room`;
