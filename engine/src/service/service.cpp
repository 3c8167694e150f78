#include "csf/service.hpp"

#include "service/call.hpp"

namespace csf {
namespace {

using Method = Json (*)(const Call&);

constexpr std::pair<std::string_view, Method> kMemberMethods[] = {
    {"reports", method::reports},
    {"length", method::length},
    {"sample", method::sample},
    {"curves", method::curves},
    {"stations", method::stations},
    {"first_moment", method::first_moment},
    {"stiffness", method::stiffness},
    {"torsion", method::torsion},
    {"section", method::section},
    {"weights", method::weights},
    {"law", method::law},
    {"volume", method::volume},
    {"polynomials", method::polynomials},
    {"beam", method::beam},
    {"envelope", method::envelope},
    {"beam_scope", method::beam_scope},
    {"stress", method::stress},
    {"compare_steps", method::compare_steps},
    {"solid", method::solid},
    {"cut", method::cut},
    {"table", method::table},
    {"opensees_data", method::opensees_data},
    {"sap2000_tables", method::sap2000_tables},
    {"opensees_model", method::opensees_model},
    {"s2k_model", method::s2k_model},
    {"elastodyn_tower", method::elastodyn_tower},
    {"subdyn_model", method::subdyn_model},
    {"beamdyn_blade", method::beamdyn_blade},
};

/// nlohmann/json frees deep values without recursion, but copying and printing them recurse.
void require_shallow(std::string_view text) {
  constexpr int kMaxDepth = 200;
  int depth = 0;
  bool in_string = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (in_string && text[i] == '\\') {
      ++i;
    } else if (text[i] == '"') {
      in_string = !in_string;
    } else if (!in_string) {
      depth += (text[i] == '[' || text[i] == '{' ? 1 : 0) - (text[i] == ']' || text[i] == '}' ? 1 : 0);
      if (depth > kMaxDepth)
        throw InputError("limit", "The input is nested more deeply than the limit of " +
                                      std::to_string(kMaxDepth) + " levels.");
    }
  }
}

}  // namespace

struct Service::State {
  std::map<int, Member> members;
  const Host* host = nullptr;  ///< That of the current call.

  Member& load(int number, const Node& arguments, const Json& files) {
    LoadOptions options;
    if (const auto overrides = arguments.find("parameters")) {
      for (const auto& [name, value] : overrides->entries(overrides->size())) {
        if (const std::optional<double> plain = value.plain()) {
          options.parameters[name] = *plain;
        } else {
          options.parameters_with_units[name] = value.text();
        }
      }
    }
    options.read_table = [this](int file, const std::string& name) {
      return host->read_table ? host->read_table(file, name) : std::nullopt;
    };
    return members.insert_or_assign(number, member_from_documents(files, options)).first->second;
  }

  Json run(const Json& request, Call& call) {
    const std::string name = call.arguments.at("method").text();
    if (name == "engine_info") return method::engine_info();
    if (name == "read_table") return method::read_table(call);
    if (name == "profiles") return method::profiles();
    const int number = call.arguments.at("member").whole(0, std::numeric_limits<int>::max());
    if (name == "release") return members.erase(number);
    if (name == "load") {
      call.member = &load(number, call.arguments, request.at("files"));
      return method::member_info(call);
    }
    if (!members.contains(number)) throw InputError("request", "No member of that number is loaded.");
    call.member = &members.at(number);
    // Arguments with a unit are converted to the member's units.
    call.arguments.context().units = call.model().units;
    call.arguments.context().units_label = call.model().parts[0].units;
    for (const auto& entry : kMemberMethods) {
      if (entry.first == name) return entry.second(call);
    }
    throw InputError("request", "The engine has no such method.");
  }
};

Service::Service() : state_(std::make_unique<State>()) {}
Service::~Service() = default;

Reply Service::call(std::string_view request, std::span<const double> stations, const Host& host) {
  Reply reply;
  Log log;
  Json parsed;
  Node::Context context;
  Call call{Node(parsed, context, {{}, "the request", log}),
            {stations.begin(), stations.end()},
            host,
            reply.arrays};
  state_->host = &host;

  Object answer;
  std::optional<Diagnostic> failure;
  try {
    require_shallow(request);
    parsed = Json::parse(request.begin(), request.end());
    answer.set("result", state_->run(parsed, call));
  } catch (const InputError& error) {
    log.add_all(error.earlier);
    failure = error.diagnostic;
  } catch (const Json::exception& error) {
    failure = {Severity::error, "request", std::string("The request is not valid: ") + error.what(), {}};
  } catch (const std::bad_alloc&) {
    failure = {
        Severity::error, "limit", "There is not enough memory for this. Use fewer vertices or stations.", {}};
  }
  if (call.member != nullptr) log.add_all(call.member->take_diagnostics());
  if (failure) log.add(*failure);
  answer.set("diagnostics", json_of(log.entries()));
  reply.json = answer.done().dump(-1, ' ', false, Json::error_handler_t::replace);
  return reply;
}

}  // namespace csf
